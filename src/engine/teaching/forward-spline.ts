import { checkPoint, packPoints } from '../core/checks.ts';
import type { Curve } from '../core/curve.ts';
import { exactWeights } from '../exact/bases.ts';
import { weightedSum, type Point } from '../core/vector.ts';
import { hermite } from '../families/hermite.ts';

// The weights of Q(0), Q′(0), Q″(0) and Q(1) in Q′(1) and in Q″(1).
const HANDED_ON = [1, 2].map((order) => exactWeights('forward', 1, order).map(Number));

/**
 * The C² spline through `points`, at knots 0, 1, 2, …, that starts with this velocity and acceleration.
 * Each segment hands its end derivatives to the next. That is unstable: errors grow by 2 + √3 a segment.
 */
export function forwardSpline(points: readonly Point[], velocity: Point, acceleration: Point): Curve {
  const { count, dimension } = packPoints('points', points, 2);
  checkPoint('velocity', velocity, dimension);
  checkPoint('acceleration', acceleration, dimension);
  const slopes = [velocity];
  for (let i = 0; i < count - 1; i++) {
    const controls = [points[i], velocity, acceleration, points[i + 1]];
    [velocity, acceleration] = HANDED_ON.map((weights) => weightedSum(controls, weights));
    slopes.push(velocity);
  }
  return hermite(points, slopes);
}
