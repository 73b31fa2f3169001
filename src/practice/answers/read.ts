// Reads typed text as a number, a point, a matrix or a polynomial. The shape that is wanted settles what a comma
// or a space means; the value that is wanted never does.
import { transpose, type Fraction, type Matrix } from '../../engine/index.ts';
import { Parser } from './grammar.ts';
import { refuse, Unreadable } from './limits.ts';
import type { Real } from './real.ts';
import { tokensOf, type Dialect } from './tokens.ts';
import { isTable, type Terms, type Value } from './value.ts';

/** A number is one row of one entry, and a point is one row. */
export type Grid = Real[][];
export type Shape = readonly [rows: number, columns: number];

export const shapeOf = (rows: readonly (readonly unknown[])[]): Shape => [rows.length, rows[0].length];
export const hasShape = (grid: Grid, shape: Shape): boolean => shapeOf(grid).join() === shape.join();

/** Text such as 1,200, whose comma may mark decimals or thousands. */
export class Ambiguous extends Unreadable {
  readonly readings: string[];

  constructor(text: string, number: string) {
    const [large, small] = ['', '.'].map((mark) => number.replace(',', mark));
    super(`“${number}” could be ${large} or ${small}. Write it with a decimal point, or with no comma.`);
    this.readings = [large, small].map((reading) => text.replaceAll('{,}', ',').replaceAll(number, reading));
  }
}

const DIALECTS: Dialect[] = [
  {},
  { isSpaced: true },
  { hasDecimalCommas: true },
  { hasDecimalCommas: true, isSpaced: true },
];

/** The first reading that fits, or else the first that there is, or else the plainest reason why there is none. */
function read<T>(
  text: string,
  dialects: Dialect[],
  convert: (value: Value) => T,
  fits: (reading: T) => boolean,
): T {
  const [readings, faults]: [T[], Unreadable[]] = [[], []];
  for (const dialect of dialects) {
    const tokens = tokensOf(text, dialect);
    try {
      readings.push(convert(new Parser(tokens, dialect).whole()));
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      faults.push(error);
      continue;
    }
    if (!fits(readings[readings.length - 1])) continue;
    const doubtful = tokens.find(({ typed }) => /^[1-9]\d{0,2},\d{3}$/.test(typed));
    if (doubtful) throw new Ambiguous(text, doubtful.typed);
    return readings[readings.length - 1];
  }
  if (readings.length > 0) return readings[0];
  // "“2” after “1”" only says that a dialect which does not part entries at spaces was the wrong one.
  throw faults.find(({ message }) => !/^“[\d.]+” after/.test(message)) ?? faults[0];
}

/** A vector may be typed as a row or as a column, and a list of points as either too. */
function gridOf(value: Value, shape?: Shape): Grid {
  if (!isTable(value)) return [value];
  const { rows, isPoints } = value;
  const mayTurn = isPoints || shapeOf(rows).includes(1);
  return shape && mayTurn && !hasShape(rows, shape) && hasShape(transpose(rows), shape)
    ? transpose(rows)
    : rows;
}

export function readGrid(text: string, shape: Shape): Grid {
  const dimension = shape.includes(1) && shape[0] !== shape[1] ? shape[0] * shape[1] : undefined;
  return read(
    text,
    DIALECTS.map((dialect) => ({ ...dialect, dimension })),
    (value) => gridOf(value, shape),
    (grid) => hasShape(grid, shape),
  );
}

export function readNumber(text: string): Fraction {
  const grid = readGrid(text, [1, 1]);
  return hasShape(grid, [1, 1]) ? grid[0][0].value : refuse('Give one number.');
}

export function readPolynomial(text: string, variable: string): Terms {
  const terms = (value: Value): Terms =>
    isTable(value) ? refuse('Give one polynomial, and not a list.') : value;
  return read(text, [{ variable, hasDecimalCommas: true }], terms, () => true);
}

/** An author's value. Without square brackets, commas or semicolons, "1 1/2" is one number. */
export const readReference = (value: string): Grid =>
  read(value, /[,;[]/.test(value) ? [{ isSpaced: true }, {}] : [{}], gridOf, () => true);

export const asGrid = (rows: Matrix): Grid => rows.map((row) => row.map((value) => ({ value })));

/** The inverse of `readReference`. */
export function writeGrid(rows: Matrix): string {
  const lines = rows.map((row) => row.map((value) => value.toFraction()));
  if (lines.length > 1) return `[${lines.map((line) => line.join(' ')).join('; ')}]`;
  return lines[0].length > 1 ? `(${lines[0].join(', ')})` : lines[0][0];
}
