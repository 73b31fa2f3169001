import { continuityAt, scale } from 'splinebook/engine';
import { joinedCurve } from '../figures/_join-sides.ts';
import type figure from '../figures/join-continuity.ts';
import { defineGoal } from 'splinebook/goal';

export default defineGoal<typeof figure>({
  figure: 'join-continuity',
  about: 'The join is G¹ but not C¹.',
  fault(state) {
    const { parametric, geometric, stationary } = continuityAt(joinedCurve(state), 0);
    if (parametric < 0) return 'There is a gap. Bring the two ends together first.';
    if (stationary) return 'A velocity is zero. Keep both segments moving at the join.';
    if (geometric < 1) return 'There is a corner: the two velocities point different ways.';
    if (parametric >= 1)
      return 'The velocities are equal, so this is $C^1$ too. Change the length of one, and not its direction.';
    return undefined;
  },
  solve: ({ positionIn, velocityIn }) => ({ positionOut: positionIn, velocityOut: scale(velocityIn, 1.5) }),
});
