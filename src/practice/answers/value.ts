// What typed mathematics can stand for, and the operations between such things.
import { isZero, transpose } from '../../engine/index.ts';
import { LIMITS, refuse } from './limits.ts';
import { inverse, plus, power, times, whole, type Real } from './real.ts';

/** Highest power first. A number is a list of one. */
export type Terms = Real[];

/** A number is one row of one entry, and a point is one row. */
export type Grid = Real[][];

export interface Table {
  rows: Real[][];
  /** It was typed as a list of points, so it does not say whether they are rows or columns. */
  isPoints?: boolean;
  /** It was typed in square brackets. */
  isSquare?: boolean;
}

export type Value = Terms | Table;

export const isTable = (value: Value): value is Table => 'rows' in value;

export const entriesOf = (value: Value): Real[] => (isTable(value) ? value.rows.flat() : value);

export function asNumber(value: Value, problem: string): Real {
  return isTable(value) || value.length > 1 ? refuse(problem) : value[0];
}

function trimmed(terms: Terms): Terms {
  const first = terms.findIndex(({ value }) => !isZero(value));
  return terms.slice(first);
}

const entrywise = (table: Table, change: (entry: Real, i: number, j: number) => Real): Table => ({
  ...table,
  rows: table.rows.map((row, i) => row.map((entry, j) => change(entry, i, j))),
});

export function sumOf(a: Value, b: Value): Value {
  if (!isTable(a) && !isTable(b)) {
    const size = Math.max(a.length, b.length);
    return trimmed(
      Array.from({ length: size }, (_, i) => plus(a.at(i - size) ?? whole(0), b.at(i - size) ?? whole(0))),
    );
  }
  if (!isTable(a) || !isTable(b) || a.rows.length !== b.rows.length || a.rows[0].length !== b.rows[0].length)
    return refuse('Only things of the same shape can be added.');
  return entrywise(a, (entry, i, j) => plus(entry, b.rows[i][j]));
}

export function productOf(a: Value, b: Value): Value {
  if (isTable(a)) {
    const factor = asNumber(b, 'Only a number can multiply a vector or a matrix. Multiply it out first.');
    return entrywise(a, (entry) => times(entry, factor));
  }
  if (isTable(b)) return productOf(b, a);
  if (a.length + b.length - 2 > LIMITS.degree) refuse(`The degree is above ${LIMITS.degree}.`);
  const product = Array.from({ length: a.length + b.length - 1 }, () => whole(0));
  a.forEach((x, i) => b.forEach((y, j) => (product[i + j] = plus(product[i + j], times(x, y)))));
  return trimmed(product);
}

export function quotientOf(a: Value, b: Value, variable?: string): Value {
  const problem = isTable(b)
    ? 'Nothing can be divided by a vector or a matrix.'
    : `Dividing by ${variable} does not give a polynomial.`;
  return productOf(a, [inverse(asNumber(b, problem))]);
}

export function powerOf(base: Value, exponent: Value): Value {
  const count = asNumber(exponent, 'A power must be a number.');
  if (isTable(base))
    return refuse('A vector or a matrix cannot be raised to a power here. Work it out first.');
  if (base.length === 1) return [power(base[0], count)];
  const { s, n, d } = count.value;
  if (d !== 1n || s < 0n || n > LIMITS.degree)
    refuse(`A power must be a whole number from 0 to ${LIMITS.degree}, or this is no polynomial.`);
  return new Array<Value>(Number(n)).fill(base).reduce(productOf, [whole(1)]);
}

export const transposed = ({ rows }: Table): Table => ({ rows: transpose(rows) });

function stacked(rows: Real[][]): Real[][] {
  if (rows.some((row) => row.length !== rows[0].length))
    refuse(`The rows differ in length: they have ${rows.map((row) => row.length).join(', ')} entries.`);
  return rows;
}

/** Things side by side: numbers make a row, rows a matrix, and columns a matrix too. */
export function listOf(items: readonly Value[]): Value {
  if (items.length === 1) return items[0];
  if (!items.some(isTable))
    return { rows: [items.map((item) => asNumber(item, 'Give one polynomial, and not a list.'))] };
  if (items.every(isTable)) {
    if (items.every(({ rows }) => rows[0].length === 1))
      return { rows: transpose(stacked(items.map(({ rows }) => rows.flat()))) };
    if (items.every(({ rows, isPoints }) => rows.length === 1 || isPoints)) {
      const isSquare = items.every((item) => item.isSquare);
      return { rows: stacked(items.flatMap(({ rows }) => rows)), isPoints: true, isSquare };
    }
  }
  return refuse('That mixes numbers, vectors and matrices. Check its brackets and commas.');
}

/** Things one above another, as semicolons put them. */
export function rowsOf(items: readonly Value[]): Value {
  if (items.length === 1) return items[0];
  const rows = items.flatMap((item) =>
    isTable(item) ? item.rows : [[asNumber(item, 'Give one polynomial.')]],
  );
  return { rows: stacked(rows), isPoints: items.every((item) => isTable(item) && item.isSquare === false) };
}
