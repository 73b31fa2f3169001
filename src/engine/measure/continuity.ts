import { checkCurve, type Curve } from '../curve.ts';
import { distance, norm, type Point } from '../vector.ts';
import { curvatureVector } from './curvature.ts';

export interface Continuity {
  /** The n of Cⁿ: −1 for a gap, and Infinity where both sides are the same polynomial. */
  parametric: number;
  /** The n of Gⁿ, from −1 to 2. */
  geometric: number;
  /** The velocity is zero on one side or both. Directions are then limits, and G² is never claimed. */
  stationary: boolean;
}

/** How smoothly the curve passes t. On a closed curve, either end of the domain means the seam. */
export function continuityAt(curve: Curve, t: number, tolerance = 1e-9): Continuity {
  checkCurve(curve);
  if (curve.closed && t === curve.domain[1]) t = curve.domain[0];
  const indices = [curve.locate(t, 'left').index, curve.locate(t).index];
  const points = indices.flatMap((index) => curve.controlPoints(index));
  const span = Math.min(...indices.map((index) => curve.breaks[index + 1] - curve.breaks[index]));
  const size = Math.max(...points.map((point) => distance(point, points[0]) + 1e-4 * norm(point)));
  const same = (a: Point, b: Point, typical: number): boolean =>
    distance(a, b) <= tolerance * Math.max(typical, norm(a), norm(b));
  const sides = (order: number): [number[], number[]] => [
    curve.derivative(t, order, 'left'),
    curve.derivative(t, order),
  ];

  if (distance(...sides(0)) > tolerance * size) return { parametric: -1, geometric: -1, stationary: false };
  const highest = curve.rational ? 2 * curve.degree : curve.degree;
  let parametric = 0;
  while (parametric < highest && same(...sides(parametric + 1), size / span ** (parametric + 1)))
    parametric++;

  const stationary = sides(1).some((velocity) => norm(velocity) * span <= tolerance * size);
  let geometric = same(curve.tangent(t, 'left'), curve.tangent(t), 1) ? 1 : 0;
  if (
    geometric &&
    !stationary &&
    same(curvatureVector(curve, t, 'left'), curvatureVector(curve, t), 1 / size)
  ) {
    geometric = 2;
  }
  return { parametric: parametric === highest ? Infinity : parametric, geometric, stationary };
}
