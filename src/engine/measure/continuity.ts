import { checkCurve, type Curve } from '../core/curve.ts';
import { distance, norm, type Point } from '../core/vector.ts';
import { curvatureVector } from './curvature.ts';

export interface Continuity {
  /** The n of Cⁿ: −1 for a gap, and Infinity where both sides are the same polynomial. */
  parametric: number;
  /** The n of Gⁿ, from −1 to 2. */
  geometric: number;
  /** The velocity is zero on one side or both. Directions are then limits, and G² is never claimed. */
  stationary: boolean;
}

/** A coordinate is known to about this share of its size. */
const ROUNDING = 4 * Number.EPSILON;
/** Rounding never excuses more than this share of a value, so what cannot be checked is not claimed. */
const MOST_EXCUSED = 1e-3;

/** How smoothly the curve passes t. On a closed curve, either end of the domain means the seam. */
export function continuityAt(curve: Curve, t: number, tolerance = 1e-9): Continuity {
  checkCurve(curve);
  if (curve.closed && t === curve.domain[1]) t = curve.domain[0];
  const indices = [curve.locate(t, 'left').index, curve.locate(t).index];
  const points = indices.flatMap((index) => curve.controlPoints(index));
  const spans = indices.map((index) => curve.timeScale(index));
  const [shorter, longer] = [Math.min(...spans), Math.max(...spans)];
  const rounding = ROUNDING * Math.max(...points.map(norm));
  const size = Math.max(rounding / MOST_EXCUSED ** 2, ...points.map((point) => distance(point, points[0])));
  // Each derivative takes differences of the control points, times the degree, over the span.
  const noise = (order: number): number => 2 * rounding * ((2 * curve.degree) / shorter) ** order;
  const same = (a: Point, b: Point, typical: number, error: number): boolean => {
    const scale = Math.max(typical, norm(a), norm(b));
    return distance(a, b) <= tolerance * scale + Math.min(error, MOST_EXCUSED * scale);
  };
  const sides = (order: number): [number[], number[]] => [
    curve.derivative(t, order, 'left'),
    curve.derivative(t, order),
  ];

  if (distance(...sides(0)) > tolerance * size + noise(0))
    return { parametric: -1, geometric: -1, stationary: false };
  const highest = curve.rational ? 2 * curve.degree : curve.degree;
  let parametric = 0;
  while (
    parametric < highest &&
    same(...sides(parametric + 1), size / longer ** (parametric + 1), noise(parametric + 1))
  )
    parametric++;

  const speed = Math.min(...sides(1).map(norm));
  const stationary =
    speed <= (tolerance * size) / longer + Math.min(noise(1), (MOST_EXCUSED * size) / longer);
  let geometric = same(
    curve.tangent(t, 'left'),
    curve.tangent(t),
    1,
    stationary ? (noise(2) * longer ** 2) / size : noise(1) / speed,
  )
    ? 1
    : 0;
  const bendNoise = (noise(2) + (3 * Math.max(...sides(2).map(norm)) * noise(1)) / speed) / speed ** 2;
  if (
    geometric &&
    !stationary &&
    same(curvatureVector(curve, t, 'left'), curvatureVector(curve, t), 1 / size, bendNoise)
  )
    geometric = 2;
  return { parametric: parametric === highest ? Infinity : parametric, geometric, stationary };
}
