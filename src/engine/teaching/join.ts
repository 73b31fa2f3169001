import { checkPoint, checkPositive, CurveError } from '../core/checks.ts';
import type { Curve } from '../core/curve.ts';
import type { Point } from '../core/vector.ts';
import { hermite } from '../families/hermite.ts';
import { chain, polynomialCurve } from '../families/polynomial.ts';

/** A segment, described by what it does at a join and by where its other end lies. */
export interface JoinSide {
  position: Point;
  velocity: Point;
  acceleration: Point;
  farEnd: Point;
}

/**
 * `before`·T on [−duration, 0], then `after`·T on [0, duration]. Both use the same t, and they need not meet.
 * Each matrix has a row (a, b, c, d) for each coordinate.
 */
export function joinCubics(before: readonly Point[], after: readonly Point[], duration: number): Curve {
  checkPositive('duration', duration);
  const piece = (name: string, rows: readonly Point[], knots: number[]): Curve => {
    if (!Array.isArray(rows) || rows.length === 0 || rows.length !== before.length)
      throw new CurveError(name, 'must hold one row for each coordinate');
    rows.forEach((row, i) => checkPoint(`${name}[${i}]`, row, 4));
    const cubic = polynomialCurve(rows);
    const atEnds = (order: number): Point[] => knots.map((t) => cubic.derivative(t, order));
    return hermite(atEnds(0), atEnds(1), { knots });
  };
  return chain([piece('before', before, [-duration, 0]), piece('after', after, [0, duration])], {
    knots: [-duration, 0, duration],
  });
}

/** Two cubics with a knot at t = 0, whose far ends are reached at t = ∓duration. */
export function joinSides(before: JoinSide, after: JoinSide, duration: number): Curve {
  checkPositive('duration', duration);
  // Q = p + v·t + a·t²/2 + k·t³, where k makes Q(t) the far end.
  const rows = (name: string, side: JoinSide, t: number): Point[] => {
    for (const key of ['position', 'velocity', 'acceleration', 'farEnd'] as const)
      checkPoint(`${name}.${key}`, side?.[key], before?.position?.length);
    return side.position.map((p, axis) => {
      const [v, half] = [side.velocity[axis], side.acceleration[axis] / 2];
      return [(side.farEnd[axis] - p - v * t - half * t * t) / t ** 3, half, v, p];
    });
  };
  return joinCubics(rows('before', before, -duration), rows('after', after, duration), duration);
}
