import { centredBspline, distance, lerp, type Point } from 'splinebook/engine';
import type figure from '../figures/bspline-reach.ts';
import { defineGoal } from 'splinebook/goal';

/** Both are shares of the size of the starting polygon. */
const TOLERANCE = 0.01;
const SHORTEST_EDGE = 0.1;

/** The end points have no join of their own, so their neighbours stand in for them. */
const targetOf = ({ points, chosen }: { points: readonly Point[]; chosen: number }): number =>
  Math.max(1, Math.min(chosen, points.length - 2));

export default defineGoal<typeof figure>({
  figure: 'bspline-reach',
  about: 'The point chosen at the start has not moved, its join lies on it, and its neighbours keep clear.',
  fault({ points }, start) {
    const i = targetOf(start);
    const size = Math.max(...start.points.flatMap((a) => start.points.map((b) => distance(a, b))));
    if (distance(points[i], start.points[i]) > 2 * TOLERANCE * size)
      return `You have moved $p_${i}$. Put it back, and bring the curve to it with the other points.`;
    if ([i - 1, i + 1].some((j) => distance(points[j], points[i]) < SHORTEST_EDGE * size))
      return `A neighbour is almost on top of $p_${i}$. Keep both of them well away from it.`;
    const gap = distance(centredBspline(points).at(i), points[i]);
    if (gap > 3 * TOLERANCE * size)
      return `The join at $t$ = ${i} misses $p_${i}$. It is pulled towards the midpoint of $p_${i - 1}$ and $p_${i + 1}$.`;
    if (gap > TOLERANCE * size) return `Nearly. Bring the midpoint of the neighbours closer to $p_${i}$.`;
    return undefined;
  },
  solve(start) {
    const { points } = start;
    const i = targetOf(start);
    return { points: points.with(i + 1, lerp(points[i - 1], points[i], 2)) };
  },
});
