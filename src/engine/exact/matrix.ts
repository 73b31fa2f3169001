import { CurveError } from '../core/checks.ts';
import { exact, sum, type Fraction, type Rational } from './rational.ts';

/** Rows of exact entries. */
export type Matrix = Fraction[][];
export type MatrixInput = readonly (readonly Rational[])[];

export const exactMatrix = (rows: MatrixInput): Matrix => rows.map((row) => row.map(exact));
export const floatMatrix = (rows: MatrixInput): number[][] => rows.map((row) => row.map(Number));

export const transpose = <T>(rows: readonly (readonly T[])[]): T[][] =>
  rows[0].map((_, column) => rows.map((row) => row[column]));

export const identity = (size: number): Matrix =>
  Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => exact(Number(i === j))));

export function multiply(a: MatrixInput, b: MatrixInput): Matrix {
  if (a[0].length !== b.length) {
    throw new CurveError(
      'b',
      `has ${b.length} rows, but must have one for each of a's ${a[0].length} columns`,
    );
  }
  const columns = transpose(exactMatrix(b));
  return a.map((row) => columns.map((column) => sum(column.map((entry, k) => entry.mul(exact(row[k]))))));
}

export function checkSquare(matrix: MatrixInput): void {
  if (matrix.length === 0 || matrix.some((row) => row.length !== matrix.length)) {
    throw new CurveError('matrix', 'must be square');
  }
}
