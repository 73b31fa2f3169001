import {
  checkPoint,
  closeLoop,
  CurveError,
  packKnots,
  packPoints,
  shown,
  type PackedPoints,
} from '../core/checks.ts';
import type { Curve } from '../core/curve.ts';
import type { Point } from '../core/vector.ts';
import { fromSlopes } from './hermite.ts';

export type Ends = 'natural' | 'not-a-knot' | 'periodic' | { start: Point; end: Point };

export interface CubicSplineOptions {
  knots?: ArrayLike<number>;
  ends?: Ends;
}

export function checkEnds(ends: Ends, dimension: number): void {
  if (typeof ends === 'object' && ends !== null) {
    checkPoint('ends.start', ends.start, dimension);
    checkPoint('ends.end', ends.end, dimension);
  } else if (!['natural', 'not-a-knot', 'periodic'].includes(ends)) {
    throw new CurveError(
      'ends',
      `must be 'natural', 'not-a-knot', 'periodic' or { start, end }, but is ${shown(ends)}`,
    );
  }
}

/** An end equation: own·(end slope) + neighbour·(the slope next to it) = rightSide. */
interface EndRow {
  own: number;
  neighbour: number;
  rightSide: Point;
}

const fixedSlope = (slope: Point): EndRow => ({ own: 1, neighbour: 0, rightSide: slope });

/** The length in time and the mean velocity of interval i. */
function interval({ values, dimension }: PackedPoints, knots: Float64Array, i: number): [number, number[]] {
  const span = knots[i + 1] - knots[i];
  const at = i * dimension;
  return [
    span,
    Array.from({ length: dimension }, (_, j) => (values[at + dimension + j] - values[at + j]) / span),
  ];
}

function freeEnd(points: PackedPoints, knots: Float64Array, natural: boolean, isStart: boolean): EndRow {
  const { count } = points;
  const [h, chord] = interval(points, knots, isStart ? 0 : count - 2);
  if (natural || count === 2) return { own: 2, neighbour: 1, rightSide: chord.map((value) => 3 * value) };
  if (count === 3) return { own: 1, neighbour: 1, rightSide: chord.map((value) => 2 * value) };
  // Q‴ is continuous at the first inner knot; that knot's own row removes the third slope.
  const [k, inner] = interval(points, knots, isStart ? 1 : count - 3);
  const rightSide = chord.map((value, axis) => ((3 * h + 2 * k) * k * value + h * h * inner[axis]) / (h + k));
  return { own: k, neighbour: h + k, rightSide };
}

/**
 * Forward elimination and back substitution. With intervals h before a point and k after it, its row is
 * k·p′ᵢ₋₁ + 2(h + k)·p′ᵢ + h·p′ᵢ₊₁ = 3(k(pᵢ − pᵢ₋₁)/h + h(pᵢ₊₁ − pᵢ)/k).
 */
function solveSlopes(points: PackedPoints, knots: Float64Array, start: EndRow, end: EndRow): Float64Array {
  const { values, count, dimension } = points;
  const slopes = new Float64Array(values.length);
  const upper = new Float64Array(count);
  upper[0] = start.neighbour / start.own;
  for (let axis = 0; axis < dimension; axis++) slopes[axis] = start.rightSide[axis] / start.own;
  for (let i = 1; i < count - 1; i++) {
    const h = knots[i] - knots[i - 1];
    const k = knots[i + 1] - knots[i];
    const perPivot = 1 / (2 * (h + k) - k * upper[i - 1]);
    const ofBefore = (3 * k) / h;
    const ofAfter = (3 * h) / k;
    upper[i] = h * perPivot;
    for (let j = i * dimension, stop = j + dimension; j < stop; j++) {
      const rightSide =
        ofBefore * (values[j] - values[j - dimension]) + ofAfter * (values[j + dimension] - values[j]);
      slopes[j] = (rightSide - k * slopes[j - dimension]) * perPivot;
    }
  }
  const lastPivot = end.own - end.neighbour * upper[count - 2];
  for (let axis = 0, j = (count - 1) * dimension; axis < dimension; axis++, j++) {
    slopes[j] = (end.rightSide[axis] - end.neighbour * slopes[j - dimension]) / lastPivot;
  }
  for (let i = count - 2; i >= 0; i--) {
    for (let j = i * dimension, stop = j + dimension; j < stop; j++)
      slopes[j] -= upper[i] * slopes[j + dimension];
  }
  return slopes;
}

/** Slopes are linear in the slope s at the seam: atRest + s·response. The seam's own row then gives s. */
function periodicSlopes(points: PackedPoints, knots: Float64Array): Float64Array {
  const { count, dimension } = points;
  const [zero, one] = [fixedSlope(new Array<number>(dimension).fill(0)), fixedSlope([1])];
  const atRest = solveSlopes(points, knots, zero, zero);
  const response = solveSlopes({ values: new Float64Array(count), count, dimension: 1 }, knots, one, one);
  const [h, before] = interval(points, knots, count - 2);
  const [k, after] = interval(points, knots, 0);
  const seam = before.map(
    (_, axis) =>
      (3 * (k * before[axis] + h * after[axis]) -
        k * atRest[(count - 2) * dimension + axis] -
        h * atRest[dimension + axis]) /
      (2 * (h + k) + k * response[count - 2] + h * response[1]),
  );
  return atRest.map((value, j) => value + seam[j % dimension] * response[Math.floor(j / dimension)]);
}

/** The C² cubic spline through `points`. Periodic ends add the closing segment, and take one more knot. */
export function cubicSpline(
  points: readonly Point[],
  { knots, ends = 'natural' }: CubicSplineOptions = {},
): Curve {
  const open = packPoints('points', points, 2);
  checkEnds(ends, open.dimension);
  const packed = ends === 'periodic' ? closeLoop(open) : open;
  const breaks = packKnots(knots, packed.count);
  if (ends === 'periodic') return fromSlopes(packed, periodicSlopes(packed, breaks), breaks, true);
  const [start, end] =
    typeof ends === 'object'
      ? [ends.start, ends.end].map(fixedSlope)
      : [true, false].map((isStart) => freeEnd(packed, breaks, ends === 'natural', isStart));
  return fromSlopes(packed, solveSlopes(packed, breaks, start, end), breaks, false);
}
