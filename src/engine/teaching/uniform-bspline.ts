import { checkBoolean, checkFinite, packPoints } from '../core/checks.ts';
import type { Curve } from '../core/curve.ts';
import { lerp, scale, weightedSum, type Point } from '../core/vector.ts';
import { bspline } from '../families/bspline.ts';

/** The open uniform cubic B-spline on p₀ … pₘ, timed so that the weight of pᵢ peaks at i. It runs from 1 to m − 1. */
export function centredBspline(points: readonly Point[]): Curve {
  const { count } = packPoints('points', points, 4);
  return bspline(points, { knots: Array.from({ length: count + 4 }, (_, i) => i - 2) });
}

/**
 * The M of a symmetric four-piece bump that is C² everywhere but at its peak: N₃ = kt³,
 * N₂ = k(ct³ + 3t² + 3t + 1), and their mirror images. The B-spline's own has c = −3 and k = 1/6.
 */
export function bumpBasis(c: number, k: number): number[][] {
  checkFinite('c', c);
  checkFinite('k', k);
  return [
    [-1, 3, -3, 1],
    [-c, 3 * c + 3, -3 * c - 9, c + 7],
    [c, 3, 3, 1],
    [1, 0, 0, 0],
  ].map((row) => scale(row, k));
}

/**
 * The control points of the same uniform cubic B-spline with every segment halved: the midpoint of
 * each edge and, between those, (pᵢ₋₁ + 6pᵢ + pᵢ₊₁)/8. The list starts with the midpoint of p₀p₁.
 */
export function refineBspline(points: readonly Point[], { closed = false } = {}): number[][] {
  checkBoolean('closed', closed);
  const { count } = packPoints('points', points, closed ? 2 : 4);
  const refined = points.flatMap((point, i) => {
    const [next, afterNext] = [points[(i + 1) % count], points[(i + 2) % count]];
    return [lerp(point, next, 0.5), weightedSum([point, next, afterNext], [1 / 8, 6 / 8, 1 / 8])];
  });
  // The last three wrap round to p₀.
  return closed ? refined : refined.slice(0, -3);
}
