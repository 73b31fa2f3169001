import { differentiate, multiply } from '../core/bernstein.ts';
import type { Segment } from '../core/curve.ts';

/** The numerator of dQ/du on each axis: X′, or X′W − XW′ when Q = X/W. */
export function velocityNumerators({ axes, weight }: Segment): number[][] {
  if (!weight) return axes.map(differentiate);
  return axes.map((axis) => {
    const second = multiply(axis, differentiate(weight));
    return multiply(differentiate(axis), weight).map((value, i) => value - second[i]);
  });
}

/** The segment, moved so that `origin` is at zero. Far from zero this keeps products from cancelling. */
export const relativeTo = ({ axes, weight }: Segment, origin: readonly number[]): Segment => ({
  axes: axes.map((values, axis) => values.map((value, i) => value - origin[axis] * (weight?.[i] ?? 1))),
  weight,
});
