import { checkCurve, type Curve, type Side } from '../core/curve.ts';
import { dot, norm, scale, subtract } from '../core/vector.ts';

/**
 * Points to the centre of the turn, with length κ: the part of Q″ across the path, over |Q′|².
 * Where the velocity is zero the curvature is undefined, and this gives the zero vector.
 */
export function curvatureVector(curve: Curve, t: number, side: Side = 'right'): number[] {
  checkCurve(curve);
  const velocity = curve.derivative(t, 1, side);
  const acceleration = curve.derivative(t, 2, side);
  const { index } = curve.locate(t, side);
  const span = curve.timeScale(index);
  if (norm(velocity) * span <= 1e-14 * norm(curve.at(t, side)) + 1e-14 * norm(acceleration) * span ** 2) {
    return velocity.map(() => 0);
  }
  const squared = dot(velocity, velocity);
  return scale(subtract(acceleration, scale(velocity, dot(acceleration, velocity) / squared)), 1 / squared);
}

/** κ = 1/radius, never negative. */
export const curvature = (curve: Curve, t: number, side: Side = 'right'): number =>
  norm(curvatureVector(curve, t, side));

/** For a plane curve: κ, positive in a left turn and negative in a right turn. */
export function signedCurvature(curve: Curve, t: number, side: Side = 'right'): number {
  const [x, y] = curvatureVector(curve, t, side);
  const [dx, dy] = curve.tangent(t, side);
  return dx * y - dy * x;
}
