import {
  addPolynomials,
  exact,
  isZero,
  multiplyPolynomials,
  transpose,
  trimPolynomial,
  type Fraction,
  type Matrix,
} from '../../engine/index.ts';
import { matrix } from '../../kit/display/matrix.ts';
import { count, polynomial, tuple, value } from '../../kit/display/numbers.ts';
import type { Content } from '../../kit/display/text.ts';
import type { Verdict } from '../verdict.ts';
import { agrees, allAgree } from './compare.ts';
import { readExpression, Unreadable } from './expression.ts';
import { readGrid, readReference, type Grid } from './grid.ts';

export interface Judged extends Verdict {
  /** The input as it was understood. */
  reading?: Content;
}

type Slip = [Matrix, string];

const scaled = (wanted: Matrix, factor: Fraction): Matrix =>
  wanted.map((row) => row.map((entry) => entry.mul(factor)));

/** Mistakes that any answer can have. */
function scaleSlips(wanted: Matrix): Slip[] {
  const factors = wanted.flat().length > 1 ? [3, 2, 6] : [3];
  return [
    [scaled(wanted, exact(-1)), 'The sign is reversed. Check which way round you subtracted.'],
    ...factors.flatMap((factor): Slip[] => [
      [
        scaled(wanted, exact(factor).inverse()),
        `A factor ${factor} is missing: yours is ${factor} times too small.`,
      ],
      [scaled(wanted, exact(factor)), `A factor 1/${factor} is missing: yours is ${factor} times too large.`],
    ]),
  ];
}

function orderSlips(wanted: Matrix): Slip[] {
  const mirrored = wanted.map((row) => row.toReversed());
  if (wanted.length === 1) return [[mirrored, 'The entries are swapped: they are in reverse order.']];
  return [
    [
      transpose(wanted),
      'That is the transposed matrix: its rows and columns are exchanged. Check which layout is asked for.',
    ],
    [wanted.toReversed(), 'The ends are swapped: the rows are in reverse order.'],
    [mirrored, 'The columns are in reverse order. Check the order of the powers, or of the ends.'],
    [
      transpose(wanted).reverse(),
      'That is transposed, with the powers ascending. Check which layout is asked for.',
    ],
  ];
}

function diagnose(typed: Grid, wanted: Matrix, mistakes: Matrix[], slips: Slip[]): Verdict | undefined {
  if (allAgree(typed, wanted)) return { state: 'right' };
  const mistake = mistakes.findIndex((candidate) => allAgree(typed, candidate));
  if (mistake >= 0) return { state: 'wrong', mistake };
  if (allAgree(typed, wanted, 2))
    return {
      state: 'wrong',
      message: 'That is close. Give a fraction, or a decimal that is right to three significant digits.',
    };
  const slip = [...slips, ...scaleSlips(wanted)].find(([candidate]) => allAgree(typed, candidate));
  return slip && { state: 'wrong', message: slip[1] };
}

function unlessUnreadable(judge: () => Judged): Judged {
  try {
    return judge();
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    return { state: 'open', message: { plain: error.message } };
  }
}

const listed = (items: string[]): string => new Intl.ListFormat('en-GB').format(items);

export function showGrid(rows: Matrix, isOff: (i: number, j: number) => boolean = () => false): Content {
  if (rows.length === 1) return rows[0].length === 1 ? value(rows[0][0]) : tuple(rows[0]);
  const tall = rows.flat().some(({ d }) => d !== 1n);
  return matrix(rows, {
    name: '',
    tall,
    cell: (i, j) => (isOff(i, j) ? { marked: true, color: 'bad' } : undefined),
  });
}

/** How to type an answer of this shape. */
export function shapeOf(wanted: Matrix): string {
  const [rows, columns] = [wanted.length, wanted[0].length];
  if (rows > 1) return `${rows} rows of ${columns}, with spaces between entries and a semicolon between rows`;
  return columns === 1
    ? 'one number, like 3/4 or 0.75'
    : `${columns} numbers, like (${['1', '3/4', '−2', '0'].slice(0, columns).join(', ')}${columns > 4 ? ', …' : ''})`;
}

function offEntries(typed: Grid, wanted: Matrix): string {
  const off = typed.flatMap((row, i) =>
    row.flatMap((item, j) => (agrees(item, wanted[i][j]) ? [] : [[i + 1, j + 1]])),
  );
  if (wanted.flat().length === 1)
    return `Your number is too ${typed[0][0].value.gt(wanted[0][0]) ? 'large' : 'small'}.`;
  if (off.length === wanted.flat().length) return 'Every entry is off.';
  const places = off.map(([row, column]) =>
    wanted.length > 1 ? `row ${row}, column ${column}` : `entry ${column}`,
  );
  const more = off.length > 6 ? `, and ${off.length - 6} more` : '';
  return `${count(off.length, 'number')} ${off.length > 1 ? 'are' : 'is'} off, counting from 1: ${places.slice(0, 6).join('; ')}${more}. The rest is right.`;
}

/** Judges a typed number, point or matrix. `showOff` marks the wrong entries in the reading. */
export function judgeGrid(text: string, wanted: Matrix, mistakes: Matrix[] = [], showOff = true): Judged {
  return unlessUnreadable(() => {
    const typed = readGrid(text, [wanted.length, wanted[0].length]);
    const fits = typed.length === wanted.length && typed[0].length === wanted[0].length;
    const values = typed.map((row) => row.map((item) => item.value));
    const reading = showGrid(values, (i, j) => showOff && fits && !agrees(typed[i][j], wanted[i][j]));
    const verdict = diagnose(typed, wanted, mistakes, orderSlips(wanted));
    if (verdict) return { ...verdict, reading };
    if (fits) return { state: 'wrong', reading, message: offEntries(typed, wanted) };
    return {
      state: 'open',
      reading,
      message: `That was read as ${count(typed.length, 'row')} of ${typed[0].length}. Give ${shapeOf(wanted)}.`,
    };
  });
}

/** p(1 − t), by Horner's rule. */
const reflected = (coefficients: Fraction[]): Fraction[] =>
  trimPolynomial(
    coefficients.reduce<Fraction[]>(
      (sum, next) => addPolynomials(multiplyPolynomials(sum, [-1, 1]), [next]),
      [exact(0)],
    ),
  );

/** Judges a typed polynomial by its expanded coefficients. */
export function judgePolynomial(
  text: string,
  wanted: Fraction[],
  variable: string,
  mistakes: Fraction[][] = [],
): Judged {
  return unlessUnreadable(() => {
    const { coefficients, isDecimal } = readExpression(text, variable);
    const reading = polynomial(coefficients, variable);
    const slips: Slip[] = [
      [
        [reflected(wanted)],
        `The ends are swapped: yours is the answer with $1 - ${variable}$ in place of $${variable}$.`,
      ],
      [
        [trimPolynomial(wanted.toReversed())],
        'The coefficients are in reverse order. Check which power comes first.',
      ],
    ];
    const verdict = diagnose(
      [coefficients.map((item) => ({ value: item, isDecimal }))],
      [wanted],
      mistakes.map((item) => [item]),
      slips,
    );
    if (verdict) return { ...verdict, reading };
    const difference = addPolynomials(
      coefficients,
      wanted.map((item) => item.neg()),
    ).reverse();
    const terms = difference.flatMap((item, power) =>
      isZero(item)
        ? []
        : power === 0
          ? 'the constant term'
          : `the $${variable}${power > 1 ? `^{${power}}` : ''}$ term`,
    );
    return { state: 'wrong', reading, message: `Multiplied out, it is off in ${listed(terms.reverse())}.` };
  });
}

/** An exercise's answer as its author wrote it. With a `variable` it is a polynomial. */
export interface Reference {
  value: string;
  variable?: string;
  mistakes?: string[];
}

export function judgeAgainst(
  text: string,
  { value: wanted, variable, mistakes = [] }: Reference,
  showOff = true,
): Judged {
  if (!variable) return judgeGrid(text, readReference(wanted), mistakes.map(readReference), showOff);
  const read = (written: string): Fraction[] => readExpression(written, variable).coefficients;
  return judgePolynomial(text, read(wanted), variable, mistakes.map(read));
}
