import { packPoints } from '../core/checks.ts';
import { checkEnds, type Ends } from '../families/cubic-spline.ts';
import type { Point } from '../core/vector.ts';
import { exactWeights } from './bases.ts';
import { invert } from './inverse.ts';
import { exactMatrix, multiply, type Matrix, type MatrixInput } from './matrix.ts';
import { exact, sum, type Fraction } from './rational.ts';
import { solveTridiagonal, type SolveStep } from './tridiagonal.ts';

/** A·P′ = b. Row i belongs to point i. */
export interface SplineSystem {
  matrix: Matrix;
  rightSide: Matrix;
}

export interface SolvedSpline extends SplineSystem {
  slopes: Matrix;
  /** Both are empty for periodic ends, whose matrix is not tridiagonal. */
  steps: SolveStep[];
  pivots: Fraction[];
}

/** [index, multiplier] pairs. */
type Terms = [number, number][];

/** One equation: a mix of slopes on the left, and a mix of points on the right. */
function equation(i: number, count: number, ends: Ends): [Terms, Terms] {
  if (ends === 'periodic' || (i > 0 && i < count - 1)) {
    const [before, after] = [(i + count - 1) % count, (i + 1) % count];
    return [
      [
        [before, 1],
        [i, 4],
        [after, 1],
      ],
      [
        [after, 3],
        [before, -3],
      ],
    ];
  }
  // The last row mirrors the first, with the sign of the differences turned.
  const way = i === 0 ? 1 : -1;
  const [next, third] = [i + way, i + 2 * way];
  if (typeof ends === 'object') return [[[i, 1]], []];
  if (ends === 'natural' || count === 2)
    return [
      [
        [i, 2],
        [next, 1],
      ],
      [
        [next, 3 * way],
        [i, -3 * way],
      ],
    ];
  // Not-a-knot through three points is their parabola.
  if (count === 3)
    return [
      [
        [i, 1],
        [next, 1],
      ],
      [
        [next, 2 * way],
        [i, -2 * way],
      ],
    ];
  return [
    [
      [i, 1],
      [next, 2],
    ],
    [
      [i, -2.5 * way],
      [next, 2 * way],
      [third, 0.5 * way],
    ],
  ];
}

/** The equations for the slopes of the C² spline through `points`, at knots 0, 1, 2, … */
export function splineSystem(points: readonly Point[], ends: Ends = 'natural'): SplineSystem {
  const { count, dimension } = packPoints('points', points, 2);
  checkEnds(ends, dimension);
  const values = exactMatrix(points);
  const equations = points.map((_, i) => equation(i, count, ends));
  const zero = exact(0);
  const matrix = equations.map(([slopes]) => {
    const row = points.map(() => zero);
    for (const [j, multiplier] of slopes) row[j] = row[j].add(multiplier);
    return row;
  });
  const rightSide = equations.map(([, mix], i) =>
    typeof ends === 'object' && mix.length === 0
      ? (i === 0 ? ends.start : ends.end).map(exact)
      : values[0].map((_, axis) => sum(mix.map(([j, multiplier]) => values[j][axis].mul(exact(multiplier))))),
  );
  return { matrix, rightSide };
}

export function solveSpline(points: readonly Point[], ends: Ends = 'natural'): SolvedSpline {
  const system = splineSystem(points, ends);
  if (ends === 'periodic') {
    return { ...system, slopes: multiply(invert(system.matrix), system.rightSide), steps: [], pivots: [] };
  }
  const { solution, steps, pivots } = solveTridiagonal(system.matrix, system.rightSide);
  return { ...system, slopes: solution, steps, pivots };
}

const SECOND_AT_ENDS = [exactWeights('hermite', 0, 2), exactWeights('hermite', 1, 2)];

/** Q″ at the start and at the end of each segment of the Hermite path with these slopes. */
export const secondDerivatives = (points: MatrixInput, slopes: MatrixInput): Matrix[] =>
  points.slice(1).map((next, i) => multiply(SECOND_AT_ENDS, [points[i], next, slopes[i], slopes[i + 1]]));
