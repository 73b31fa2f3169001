import { add, cubicSegment, distance, subtract, type Point } from 'splinebook/engine';
import { controlsOf, type HermiteData } from '../../_shared/hermite-data.ts';
import type figure from '../figures/hermite-weighted-sum.ts';
import { sayPoint } from 'splinebook/kit';
import { defineGoal } from 'splinebook/goal';

const WANTED = [0, -1];
/** One step of a tangent moves the middle by 1/32. This forgives two. */
const TOLERANCE = 0.07;

const middle = (data: HermiteData): Point => cubicSegment(controlsOf(data), 'hermite').at(0.5);

export default defineGoal<typeof figure>({
  figure: 'hermite-weighted-sum',
  about: 'The point at t = ½ is one unit lower than it was, and the two ends have not moved.',
  fault(state, start) {
    for (const [i, end] of (['p0', 'p1'] as const).entries())
      if (distance(state[end], start[end]) > 1e-9)
        return `Use only the tangents. Put $p_${i}$ back at ${sayPoint(start[end])}, or press Reset.`;
    const moved = subtract(middle(state), middle(start));
    if (distance(moved, WANTED) <= TOLERANCE) return undefined;
    return `The point $Q(1/2)$ has moved by ${sayPoint(moved)}, and should move by ${sayPoint(WANTED)}. It follows $m_0$ and goes against $m_1$, by an eighth of each drag.`;
  },
  solve: ({ m0, m1 }) => ({ m0: add(m0, [0, -4]), m1: add(m1, [0, 4]), t: 0.5 }),
});
