import { add, distance, scale, subtract, type Point } from 'splinebook/engine';
import { defineGoal } from 'splinebook/goal';
import { sayPoint } from 'splinebook/kit';
import { withLock } from '../figures/_locks.ts';
import type figure from '../figures/bezier-a-frame.ts';

/** Less than one step of the figure's grid. */
const TOLERANCE = 0.2;

/** From where C² would put b₅ to where it is. Moving b₁ moves the first of these just as far. */
const miss = (points: readonly Point[]): number[] => subtract(points[5], withLock(points, 'C2')[5]);

export default defineGoal<typeof figure>({
  figure: 'bezier-a-frame',
  about: 'Only b₁ has moved, and the join is C².',
  fault({ points }, start) {
    const strayed = [0, 2, 3, 5, 6].find((i) => distance(points[i], start.points[i]) > TOLERANCE);
    if (strayed !== undefined)
      return `Move only $b_1$. Put $b_${strayed}$ back at ${sayPoint(start.points[strayed])}, or press Reset.`;
    if (distance(miss(points), [0, 0]) <= TOLERANCE) return undefined;
    return `The acceleration still jumps by ${sayPoint(scale(miss(points), 6))}. Bring the two rings together.`;
  },
  solve: ({ points }) => ({ points: points.with(1, add(points[1], miss(points))) }),
});
