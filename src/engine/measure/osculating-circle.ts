import type { Curve, Side } from '../core/curve.ts';
import { add, norm, scale } from '../core/vector.ts';
import { curvatureVector } from './curvature.ts';

export interface Circle {
  centre: number[];
  radius: number;
}

/** A radius this many times the distance covered in one segment counts as straight. */
const STRAIGHT = 1e9;

/** The circle that fits the curve best at t. There is none where the curve is straight or at rest. */
export function osculatingCircle(curve: Curve, t: number, side: Side = 'right'): Circle | undefined {
  const inward = curvatureVector(curve, t, side);
  const radius = 1 / norm(inward);
  const { index } = curve.locate(t, side);
  const size = norm(curve.derivative(t, 1, side)) * (curve.breaks[index + 1] - curve.breaks[index]);
  if (radius > STRAIGHT * size) return undefined;
  return { centre: add(curve.at(t, side), scale(inward, radius ** 2)), radius };
}
