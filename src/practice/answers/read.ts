// Reads typed text as a number, a point, a matrix or a formula. The shape that is wanted settles what a comma
// or a space means; the value that is wanted never does.
import { transpose, type Fraction, type Matrix } from '../../engine/index.ts';
import { asPolynomial, evaluate, NO_NAMES, type Scope } from './evaluate.ts';
import type { Expression } from './expression.ts';
import { Parser } from './grammar.ts';
import { refuse, Unreadable } from './limits.ts';
import { tokensOf, type Dialect } from './tokens.ts';
import { isTable, type Grid, type Terms, type Value } from './value.ts';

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
  convert: (node: Expression) => T,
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
export function gridOf(value: Value, shape?: Shape): Grid {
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
    (node) => gridOf(evaluate(node, NO_NAMES), shape),
    (grid) => hasShape(grid, shape),
  );
}

export function readNumber(text: string): Fraction {
  const grid = readGrid(text, [1, 1]);
  return hasShape(grid, [1, 1]) ? grid[0][0].value : refuse('Give one number.');
}

export const readFormula = (text: string, names: readonly string[]): Expression =>
  read(
    text,
    [{ names, hasDecimalCommas: true }],
    (node) => node,
    () => true,
  );

export function termsOf(node: Expression, variable: string, scope = NO_NAMES): Terms {
  const value = evaluate(node, asPolynomial(scope, variable));
  return isTable(value) ? refuse('Give one polynomial, and not a list.') : value;
}

export const readPolynomial = (text: string, variable: string): Terms =>
  termsOf(readFormula(text, [variable]), variable);

/** What the author of a question wrote, over the names in `scope` and some `variables`. */
export function readAuthors(text: string, scope: Scope, variables: readonly string[] = []): Expression {
  const formulas = [...(scope.formulas?.keys() ?? [])];
  const dialect = { names: [...scope.values.keys(), ...formulas, ...variables], formulas, isAuthors: true };
  return new Parser(tokensOf(text, dialect), dialect).whole();
}

/** An author's value. Without square brackets, commas or semicolons, "1 1/2" is one number. */
export function readReference(value: string, scope?: Scope): Grid {
  if (scope) return gridOf(evaluate(readAuthors(value, scope), scope));
  const dialects = /[,;[]/.test(value) ? [{ isSpaced: true }, {}] : [{}];
  return read(
    value,
    dialects,
    (node) => gridOf(evaluate(node, NO_NAMES)),
    () => true,
  );
}

export const asGrid = (rows: Matrix): Grid => rows.map((row) => row.map((value) => ({ value })));

/** The inverse of `readReference`. */
export function writeGrid<T = Fraction>(
  rows: readonly (readonly T[])[],
  write = (entry: T): string => (entry as Fraction).toFraction(),
): string {
  const lines = rows.map((row) => row.map(write));
  if (lines.length > 1) return `[${lines.map((line) => line.join(' ')).join('; ')}]`;
  return lines[0].length > 1 ? `(${lines[0].join(', ')})` : lines[0][0];
}
