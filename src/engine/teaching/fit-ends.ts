import { CurveError, packPoints, shown } from '../core/checks.ts';
import type { Curve } from '../core/curve.ts';
import { weightedSum, type Point } from '../core/vector.ts';
import { bezier } from '../families/bezier.ts';
import { hermite } from '../families/hermite.ts';

/** The segment of degree 1, 2 or 3 on [0, 1] that meets the first degree + 1 of the data p₀, p₁, m₀, m₁. */
export function fitEnds(data: readonly Point[], degree: number): Curve {
  const { count } = packPoints('data', data, 4);
  if (count !== 4) throw new CurveError('data', `must hold 4 points, but holds ${count}`);
  const [p0, p1, m0, m1] = data;
  if (degree === 1) return bezier([p0, p1]);
  // A quadratic Bézier curve has Q′(0) = 2(b₁ − b₀).
  if (degree === 2) return bezier([p0, weightedSum([p0, m0], [1, 0.5]), p1]);
  if (degree === 3) return hermite([p0, p1], [m0, m1]);
  throw new CurveError('degree', `must be 1, 2 or 3, but is ${shown(degree)}`);
}
