import { checkFinite, checkInteger, CurveError, packKnots } from '../core/checks.ts';
import type { Side } from '../core/curve.ts';

/** One B-spline basis function, N_{i,k}. */
export interface BasisFunction {
  /** Its value. At a knot this is the limit from the right, except at the last knot, or as `side` says. */
  at(t: number, side?: Side): number;
  /** The factors of N_{i,k−1} and N_{i+1,k−1}. One whose denominator is zero counts as 0. */
  ramps(t: number): [rising: number, falling: number];
}

const share = (part: number, whole: number): number => (whole === 0 ? 0 : part / whole);

/**
 * N_{index,degree} by the Cox–de Boor recurrence, over the whole knot vector and not only a curve's domain.
 * It follows the definition, at 2^degree steps a value: `bsplineBasis` is the fast way.
 */
export function coxDeBoor(knots: readonly number[], index: number, degree: number): BasisFunction {
  checkInteger('index', index, 0);
  checkInteger('degree', degree, 0);
  const needed = index + degree + 2;
  if (!Array.isArray(knots) || knots.length < needed)
    throw new CurveError('knots', `must be a list of at least ${needed} for this index and degree`);
  const all = packKnots(knots, knots.length, true);

  const ramps = (i: number, k: number, t: number): [number, number] => [
    share(t - all[i], all[i + k] - all[i]),
    share(all[i + k + 1] - t, all[i + k + 1] - all[i + 1]),
  ];
  const value = (i: number, k: number, t: number, side: Side): number => {
    if (k === 0)
      return Number(side === 'left' ? all[i] < t && t <= all[i + 1] : all[i] <= t && t < all[i + 1]);
    const [rising, falling] = ramps(i, k, t);
    return rising * value(i, k - 1, t, side) + falling * value(i + 1, k - 1, t, side) + 0;
  };
  return {
    at(t, side = t === all[all.length - 1] ? 'left' : 'right') {
      checkFinite('t', t);
      return value(index, degree, t, side);
    },
    ramps(t) {
      checkFinite('t', t);
      return ramps(index, degree, t);
    },
  };
}
