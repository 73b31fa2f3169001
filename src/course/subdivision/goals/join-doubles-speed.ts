import { continuityAt, dot, lerp, norm, unit } from 'splinebook/engine';
import { JOIN, locked, pathOf } from '../figures/_locked-join.ts';
import type figure from '../figures/bezier-join-locks.ts';
import { say } from 'splinebook/kit';
import { defineGoal } from 'splinebook/goal';

const FACTOR = 2;
/** The G¹ lock takes a point off the grid, so the factor cannot always be exact. */
const TOLERANCE = 0.08;

export default defineGoal<typeof figure>({
  figure: 'bezier-join-locks',
  about: 'The join has no corner, and the speed doubles across it.',
  fault({ points, lock }) {
    if (lock === 'C1') return 'The $C^1$ lock keeps the two speeds equal. Choose another setting.';
    const path = pathOf(locked(points, lock));
    const { geometric, stationary } = continuityAt(path, 1);
    if (stationary) return 'A velocity is zero. Keep $b_2$ and $b_4$ away from $b_3$.';
    const [arriving, leaving] = [path.derivative(1, 1, 'left'), path.derivative(1)];
    if (dot(unit(arriving), unit(leaving)) < -0.99)
      return 'The path backs out the way it came. In line is not enough: $b_3$ must be between its neighbours.';
    if (geometric < 1) return 'There is a corner. Put $b_3$ on the line from $b_2$ to $b_4$.';
    const factor = norm(leaving) / norm(arriving);
    if (Math.abs(factor - FACTOR) <= TOLERANCE) return undefined;
    return `There is no corner, but the speed is multiplied by ${say(factor)}. Make the leg after the join ${factor < FACTOR ? 'longer' : 'shorter'}.`;
  },
  solve: ({ points }) => ({
    lock: 'free',
    points: points.with(JOIN + 1, lerp(points[JOIN - 1], points[JOIN], 1 + FACTOR)),
  }),
});
