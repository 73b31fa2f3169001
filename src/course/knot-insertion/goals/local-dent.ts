import { add, bspline, distance, insertKnot, type Curve } from 'splinebook/engine';
import { defineGoal } from 'splinebook/goal';
import { say } from 'splinebook/kit';
import type { OpenCubic } from '../figures/_open-cubic.ts';
import type figure from '../figures/room-for-detail.ts';

/** A dent must be this deep, and the rest of the curve this still. */
const [DEPTH, STILL] = [0.5, 0.005];
const STEPS = 60;

const curveOf = ({ points, knots }: OpenCubic): Curve => bspline(points, { knots });

function middleSpan({ breaks, segmentCount }: Curve): number[] {
  const index = Math.floor(segmentCount / 2);
  return [breaks[index], breaks[index + 1]];
}

export default defineGoal<typeof figure>({
  figure: 'room-for-detail',
  about: 'The middle segment has moved by half a unit or more, and the rest of the curve has not moved.',
  fault(state, start) {
    const [curve, original] = [curveOf(state), curveOf(start)];
    const [from, to] = middleSpan(original);
    const moved = (a: number, b: number): number =>
      Math.max(
        ...Array.from({ length: STEPS + 1 }, (_, i) => a + ((b - a) * i) / STEPS).map((t) =>
          distance(curve.at(t), original.at(t)),
        ),
      );
    const [first, last] = original.domain;
    if (Math.max(moved(first, from), moved(to, last)) > STILL)
      return `The curve has moved outside the range from ${say(from)} to ${say(to)}. Press Reset, and insert knots until one bump fits inside that range.`;
    if (moved(from, to) < DEPTH)
      return 'There is no dent yet, or it is too shallow. Inserting knots changes nothing until you drag a point.';
    return undefined;
  },
  solve(start) {
    const [from, to] = middleSpan(curveOf(start));
    const { points, knots } = [1, 2, 3].reduce<OpenCubic>(
      (spline, n) => insertKnot(spline.points, spline.knots, from + ((to - from) * n) / 4),
      start,
    );
    // The bump of point i starts at knot i.
    const chosen = knots.lastIndexOf(from);
    return { points: points.with(chosen, add(points[chosen], [0, -4 * DEPTH])), knots, chosen };
  },
});
