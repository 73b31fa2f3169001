import { CurveError } from '../core/checks.ts';
import { checkSquare, exactMatrix, type Matrix, type MatrixInput } from './matrix.ts';
import { exact, isZero, type Fraction } from './rational.ts';

/**
 * `eliminate`: row ← row − factor·(row above).
 * `substitute`: unknown = (right side − factor·next unknown)/pivot, which leaves the row solved.
 */
export interface SolveStep {
  kind: 'eliminate' | 'substitute';
  row: number;
  factor: Fraction;
  pivot: Fraction;
  /** The system after the step. */
  matrix: Matrix;
  rightSide: Matrix;
}

export interface TridiagonalSolution {
  steps: SolveStep[];
  pivots: Fraction[];
  solution: Matrix;
}

/** Forward elimination, then back substitution, with every step kept. `b` has a column per coordinate. */
export function solveTridiagonal(a: MatrixInput, b: MatrixInput): TridiagonalSolution {
  checkSquare(a);
  if (b.length !== a.length) throw new CurveError('b', `must have ${a.length} rows, but has ${b.length}`);
  let [matrix, rightSide] = [exactMatrix(a), exactMatrix(b)];
  if (matrix.some((row, i) => row.some((entry, j) => Math.abs(i - j) > 1 && !isZero(entry)))) {
    throw new CurveError('matrix', 'must be tridiagonal');
  }
  const [zero, one] = [exact(0), exact(1)];
  const minus = (row: number, factor: Fraction, other: number): Fraction[] =>
    rightSide[row].map((value, axis) => value.sub(factor.mul(rightSide[other]?.[axis] ?? zero)));
  const steps: SolveStep[] = [];
  const pivots = [matrix[0][0]];

  for (let row = 1; row < a.length && !isZero(pivots[row - 1]); row++) {
    const factor = matrix[row][row - 1].div(pivots[row - 1]);
    const pivot = matrix[row][row].sub(factor.mul(matrix[row - 1][row]));
    matrix = matrix.with(row, matrix[row].with(row - 1, zero).with(row, pivot));
    rightSide = rightSide.with(row, minus(row, factor, row - 1));
    pivots.push(pivot);
    steps.push({ kind: 'eliminate', row, factor, pivot, matrix, rightSide });
  }
  if (pivots.some(isZero)) throw new CurveError('matrix', `has a zero pivot in row ${pivots.length - 1}`);

  for (let row = a.length - 1; row >= 0; row--) {
    const [factor, pivot] = [matrix[row][row + 1] ?? zero, pivots[row]];
    rightSide = rightSide.with(
      row,
      minus(row, factor, row + 1).map((value) => value.div(pivot)),
    );
    matrix = matrix.with(
      row,
      matrix.map((_, j) => (j === row ? one : zero)),
    );
    steps.push({ kind: 'substitute', row, factor, pivot, matrix, rightSide });
  }
  return { steps, pivots, solution: rightSide };
}
