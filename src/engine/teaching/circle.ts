import { checkFinite, checkInteger, checkPoint, checkPositive } from '../core/checks.ts';
import type { Point } from '../core/vector.ts';

/** The explicit form of the unit circle: every y over this x, upper branch first. There are 2, 1 or 0. */
export function circleHeights(x: number): number[] {
  checkFinite('x', x);
  if (Math.abs(x) >= 1) return Math.abs(x) === 1 ? [0] : [];
  const y = Math.sqrt(1 - x * x);
  return [y, -y];
}

/** The implicit form of the unit circle, x² + y² − 1: negative inside and positive outside. */
export function circleImplicit(point: Point): number {
  checkPoint('point', point, 2);
  return point[0] ** 2 + point[1] ** 2 - 1;
}

/** The parametric form of the unit circle, (cos t, sin t). */
export function circlePoint(t: number): number[] {
  checkFinite('t', t);
  return [Math.cos(t), Math.sin(t)];
}

/** The t from 0 to 2π at which the circle lies in the direction of `point`. The centre has none. */
export function circleParameter(point: Point): number | undefined {
  checkPoint('point', point, 2);
  if (point[0] === 0 && point[1] === 0) return undefined;
  return (Math.atan2(point[1], point[0]) + 2 * Math.PI) % (2 * Math.PI);
}

/** The position and velocity on the unit circle, for an angle that is changing at `rate`. */
export function circleMotion(angle: number, rate: number): { point: number[]; velocity: number[] } {
  checkFinite('angle', angle);
  checkFinite('rate', rate);
  const [x, y] = circlePoint(angle);
  return { point: [x, y], velocity: [-rate * y, rate * x] };
}

/** The widest gap between a circle and the regular polygon inscribed in it: r(1 − cos(π/n)). */
export function polygonGap(radius: number, sides: number): number {
  checkPositive('radius', radius);
  checkInteger('sides', sides, 3);
  // The half-angle form does not cancel when n is large.
  return 2 * radius * Math.sin(Math.PI / (2 * sides)) ** 2;
}

/** The fewest sides, and at least 3, whose `polygonGap` is within `tolerance`. */
export function sidesWithin(radius: number, tolerance: number): number {
  checkPositive('radius', radius);
  checkPositive('tolerance', tolerance);
  if (tolerance >= radius / 2) return 3;
  return Math.ceil(Math.PI / (2 * Math.asin(Math.sqrt(tolerance / (2 * radius)))));
}
