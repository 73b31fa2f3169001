// Judges a number, a point or a matrix, and the coefficients of a polynomial.
import { range } from 'd3-array';
import { count } from '../../kit/display/numbers.ts';
import type { Content } from '../../kit/display/text.ts';
import type { Verdict } from '../verdict.ts';
import { allAgree, isClose, isWhole, testFor, type Test, type Tolerance } from './compare.ts';
import type { Scope } from './evaluate.ts';
import { Unreadable } from './limits.ts';
import { Ambiguous, hasShape, readGrid, readReference, shapeOf } from './read.ts';
import { whole } from './real.ts';
import { howToType, showGrid, showPolynomial } from './show.ts';
import { orderSlips, polynomialSlips, scaleSlips, type Slip } from './slips.ts';
import type { Grid, Terms } from './value.ts';

export interface Judged extends Verdict {
  /** The input as it was understood. */
  reading?: Content;
  /** It is wrong, but perhaps only rounded badly. */
  isClose?: boolean;
}

/** A key and its named mistakes, as their author wrote them. */
export interface WrittenKey {
  value: string;
  mistakes?: string[];
  tolerance?: Tolerance;
  /** What the names in a part's value stand for. */
  scope?: Scope;
}

/** A key with its named mistakes. */
export interface Key<T> {
  wanted: T;
  mistakes: T[];
  tolerance?: Tolerance;
}

export function gridKeyOf({ value, mistakes = [], tolerance, scope }: WrittenKey): Key<Grid> {
  const [wanted, ...named] = [value, ...mistakes].map((item) => readReference(item, scope));
  return { wanted, mistakes: named, tolerance };
}

function diagnose(
  typed: Grid,
  { wanted, mistakes, tolerance }: Key<Grid>,
  slips: Slip[],
): Judged | undefined {
  const matches = (candidate: Grid): boolean => allAgree(typed, candidate, testFor(candidate, tolerance));
  if (matches(wanted)) return { state: 'right' };
  const mistake = mistakes.findIndex(matches);
  if (mistake >= 0) return { state: 'wrong', mistake };
  const agrees = testFor(wanted);
  if (tolerance === undefined && allAgree(typed, wanted, (a, b) => agrees(a, b) || isClose(a, b))) {
    const missesWhole = wanted.some((row, i) =>
      row.some((item, j) => isWhole(item) && !agrees(typed[i][j], item)),
    );
    const rule = missesWhole
      ? 'A whole number must be exact, so do not round on the way.'
      : 'Give the exact value, or round it to three or more significant digits. Every digit that you type must be right.';
    return { state: 'wrong', message: `That is close. ${rule}`, isClose: true };
  }
  const slip = [...slips, ...scaleSlips(wanted)].find(([candidate]) => matches(candidate));
  return slip && { state: 'wrong', message: slip[1] };
}

/** Text that is unreadable gets a note. So does text with two readings, unless one of them is right. */
export function unlessUnreadable(text: string, judge: (text: string) => Judged, mayRetry = true): Judged {
  try {
    return judge(text);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    const readings = mayRetry && error instanceof Ambiguous ? error.readings : [];
    const verdicts = readings.map((reading) => unlessUnreadable(reading, judge, false));
    return (
      verdicts.find(({ state }) => state === 'right') ?? { state: 'open', message: { plain: error.message } }
    );
  }
}

function offEntries(typed: Grid, wanted: Grid, agrees: Test): string {
  const off = typed.flatMap((row, i) =>
    row.flatMap((item, j) => (agrees(item, wanted[i][j]) ? [] : [[i + 1, j + 1]])),
  );
  if (wanted.flat().length === 1)
    return `Your number is too ${typed[0][0].value.gt(wanted[0][0].value) ? 'high' : 'low'}.`;
  if (off.length === wanted.flat().length) return 'Every entry is off.';
  const places = off.map(([row, column]) =>
    wanted.length > 1 ? `row ${row}, column ${column}` : `entry ${column}`,
  );
  const more = off.length > 6 ? `, and ${off.length - 6} more` : '';
  return `${count(off.length, 'number')} ${off.length > 1 ? 'are' : 'is'} off, counting from 1: ${places.slice(0, 6).join('; ')}${more}. The rest is right.`;
}

/** Judges a typed number, point or matrix. The reading marks the entries that are off. */
export function judgeGrid(text: string, key: Key<Grid>): Judged {
  const { wanted } = key;
  const agrees = testFor(wanted, key.tolerance);
  return unlessUnreadable(text, (spelling) => {
    const typed = readGrid(spelling, shapeOf(wanted));
    const fits = hasShape(typed, shapeOf(wanted));
    const reading = showGrid(typed, (i, j) => fits && !agrees(typed[i][j], wanted[i][j]));
    const verdict = diagnose(typed, key, orderSlips(wanted));
    if (verdict) return { ...verdict, reading };
    if (fits) return { state: 'wrong', reading, message: offEntries(typed, wanted, agrees) };
    const [rows, columns] = shapeOf(typed);
    const shape = rows === 1 ? count(columns, 'number') : `${rows} rows of ${columns}`;
    return {
      state: 'open',
      reading,
      message: `That was read as ${shape}. Give ${howToType(shapeOf(wanted))}.`,
    };
  });
}

export function judgeTerms(typed: Terms, key: Key<Terms>, variable: string): Judged {
  // Rounded decimals may leave a small term above the key's degree, or cancel one.
  const length = Math.max(...[typed, key.wanted, ...key.mistakes].map((terms) => terms.length));
  const padded = (terms: Terms): Grid => [[...range(length - terms.length).map(() => whole(0)), ...terms]];
  const [own, wanted] = [typed, key.wanted].map(padded);
  const slips = polynomialSlips(key.wanted, variable).map(([[terms], help]): Slip => [padded(terms), help]);
  const agrees = testFor(wanted, key.tolerance);
  const names = own[0].flatMap((term, i) => {
    const power = length - 1 - i;
    if (agrees(term, wanted[0][i])) return [];
    return power === 0 ? 'the constant term' : `the $${variable}${power > 1 ? `^{${power}}` : ''}$ term`;
  });
  const verdict = diagnose(own, { ...key, wanted, mistakes: key.mistakes.map(padded) }, slips) ?? {
    state: 'wrong',
    message: `Multiplied out, it is off in ${new Intl.ListFormat('en-GB').format(names)}.`,
  };
  return { ...verdict, reading: showPolynomial(typed, variable) };
}
