import { CurveError } from '../core/checks.ts';
import { checkSquare, exactMatrix, identity, type Matrix, type MatrixInput } from './matrix.ts';
import { exact, isZero, type Fraction } from './rational.ts';

/** `swap`: exchange row and other. `scale`: row ← factor·row. `add`: row ← row + factor·other. */
export interface RowOperation {
  kind: 'swap' | 'scale' | 'add';
  row: number;
  other: number;
  factor: Fraction;
  /** The column that is being cleared. */
  column: number;
  /** The two halves of [A | I] after the operation. */
  left: Matrix;
  right: Matrix;
}

export interface Elimination {
  steps: RowOperation[];
  determinant: Fraction;
  /** Absent when the matrix is singular. */
  inverse?: Matrix;
  /** When singular: the first column that depends on earlier ones, and its multiple of each of them. */
  dependent?: { column: number; combination: Fraction[] };
}

/** Gauss–Jordan elimination of [A | I], with every row operation kept. */
export function gaussJordan(matrix: MatrixInput): Elimination {
  checkSquare(matrix);
  let halves = [exactMatrix(matrix), identity(matrix.length)];
  let determinant = exact(1);
  const steps: RowOperation[] = [];

  for (let column = 0; column < matrix.length; column++) {
    const apply = (kind: RowOperation['kind'], row: number, other: number, factor: Fraction): void => {
      halves = halves.map((half) => {
        if (kind === 'swap') return half.with(row, half[other]).with(other, half[row]);
        const scaled = half[other].map((entry) => entry.mul(factor));
        return half.with(row, kind === 'scale' ? scaled : scaled.map((entry, j) => entry.add(half[row][j])));
      });
      steps.push({ kind, row, other, factor, column, left: halves[0], right: halves[1] });
    };

    const pivotRow = halves[0].findIndex((row, i) => i >= column && !isZero(row[column]));
    if (pivotRow < 0) {
      const combination = halves[0].slice(0, column).map((row) => row[column]);
      return { steps, determinant: exact(0), dependent: { column, combination } };
    }
    if (pivotRow !== column) apply('swap', column, pivotRow, exact(1));
    const pivot = halves[0][column][column];
    determinant = determinant.mul(pivotRow === column ? pivot : pivot.neg());
    if (!pivot.equals(1)) apply('scale', column, column, pivot.inverse());
    for (let row = 0; row < matrix.length; row++) {
      const entry = halves[0][row][column];
      if (row !== column && !isZero(entry)) apply('add', row, column, entry.neg());
    }
  }
  return { steps, determinant, inverse: halves[1] };
}

export function invert(matrix: MatrixInput): Matrix {
  const { inverse } = gaussJordan(matrix);
  if (!inverse) throw new CurveError('matrix', 'is singular, so it has no inverse');
  return inverse;
}

export const determinant = (matrix: MatrixInput): Fraction => gaussJordan(matrix).determinant;

/** The transposed matrix of cofactors: A·adj(A) = det(A)·I. */
export function adjugate(matrix: MatrixInput): Matrix {
  checkSquare(matrix);
  if (matrix.length === 1) return identity(1);
  return matrix.map((_, i) =>
    matrix.map((_, j) => {
      const minor = matrix.toSpliced(j, 1).map((row) => row.toSpliced(i, 1));
      return determinant(minor).mul((i + j) % 2 === 0 ? 1 : -1);
    }),
  );
}
