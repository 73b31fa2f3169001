import { range } from 'd3-array';
import { count } from '../../kit/display/numbers.ts';
import type { Content } from '../../kit/display/text.ts';
import type { Verdict } from '../verdict.ts';
import { agrees, allAgree, isClose, isWhole } from './compare.ts';
import { Unreadable } from './limits.ts';
import { Ambiguous, hasShape, readGrid, readPolynomial, readReference, shapeOf, type Grid } from './read.ts';
import { whole } from './real.ts';
import { howToType, showGrid, showPolynomial } from './show.ts';
import { orderSlips, polynomialSlips, scaleSlips, type Slip } from './slips.ts';
import type { Terms } from './value.ts';

export interface Judged extends Verdict {
  /** The input as it was understood. */
  reading?: Content;
}

function diagnose(typed: Grid, wanted: Grid, mistakes: Grid[], slips: Slip[]): Verdict | undefined {
  if (allAgree(typed, wanted)) return { state: 'right' };
  const mistake = mistakes.findIndex((candidate) => allAgree(typed, candidate));
  if (mistake >= 0) return { state: 'wrong', mistake };
  if (allAgree(typed, wanted, isClose)) {
    const missesWhole = wanted.some((row, i) =>
      row.some((item, j) => isWhole(item) && !agrees(typed[i][j], item)),
    );
    const rule = missesWhole
      ? 'A whole number must be exact, so do not round on the way.'
      : 'Give the exact value, or a decimal that is right to three significant digits.';
    return { state: 'wrong', message: `That is close. ${rule}` };
  }
  const slip = [...slips, ...scaleSlips(wanted)].find(([candidate]) => allAgree(typed, candidate));
  return slip && { state: 'wrong', message: slip[1] };
}

/** Text that is unreadable gets a note. So does text with two readings, unless one of them is right. */
function unlessUnreadable(text: string, judge: (text: string) => Judged, mayRetry = true): Judged {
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

function offEntries(typed: Grid, wanted: Grid): string {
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
export function judgeGrid(text: string, wanted: Grid, mistakes: Grid[] = []): Judged {
  return unlessUnreadable(text, (spelling) => {
    const typed = readGrid(spelling, shapeOf(wanted));
    const fits = hasShape(typed, shapeOf(wanted));
    const reading = showGrid(typed, (i, j) => fits && !agrees(typed[i][j], wanted[i][j]));
    const verdict = diagnose(typed, wanted, mistakes, orderSlips(wanted));
    if (verdict) return { ...verdict, reading };
    if (fits) return { state: 'wrong', reading, message: offEntries(typed, wanted) };
    const [rows, columns] = shapeOf(typed);
    const shape = rows === 1 ? count(columns, 'number') : `${rows} rows of ${columns}`;
    return {
      state: 'open',
      reading,
      message: `That was read as ${shape}. Give ${howToType(shapeOf(wanted))}.`,
    };
  });
}

function offTerms(typed: Terms, wanted: Terms, variable: string): string {
  const names = range(Math.max(typed.length, wanted.length) - 1, -1, -1)
    .filter((power) => !agrees(typed.at(-1 - power) ?? whole(0), wanted.at(-1 - power) ?? whole(0)))
    .map((power) =>
      power === 0 ? 'the constant term' : `the $${variable}${power > 1 ? `^{${power}}` : ''}$ term`,
    );
  return `Multiplied out, it is off in ${new Intl.ListFormat('en-GB').format(names)}.`;
}

/** An exercise's answer as its author wrote it. With a `variable` it is a polynomial. */
export interface Reference {
  value: string;
  variable?: string;
  mistakes?: string[];
}

export function judgeAgainst(text: string, { value, variable, mistakes = [] }: Reference): Judged {
  if (!variable) return judgeGrid(text, readReference(value), mistakes.map(readReference));
  const [wanted, ...known] = [value, ...mistakes].map((written) => readPolynomial(written, variable));
  return unlessUnreadable(text, (spelling) => {
    const typed = readPolynomial(spelling, variable);
    const verdict = diagnose(
      [typed],
      [wanted],
      known.map((terms) => [terms]),
      polynomialSlips(wanted, variable),
    );
    return {
      ...(verdict ?? { state: 'wrong', message: offTerms(typed, wanted, variable) }),
      reading: showPolynomial(typed, variable),
    };
  });
}
