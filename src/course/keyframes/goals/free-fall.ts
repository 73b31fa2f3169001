import { defineGoal } from 'splinebook/goal';
import { say } from 'splinebook/kit';
import type figure from '../figures/broken-handles.ts';

/** Just over half a step of the slopes' grid. */
const TOLERANCE = 0.13;

// A parabola from rest ends at twice its average slope. Over two units of time, that speed equals the height.
export default defineGoal<typeof figure>({
  figure: 'broken-handles',
  about: 'The ball has one constant acceleration on the way down and on the way up.',
  fault({ height, arriving, leaving, broken }) {
    if (!broken) return 'The ball must arrive and leave with different slopes. Break the handles.';
    if (Math.abs(arriving + height) > TOLERANCE)
      return `Arriving at ${say(arriving)}, the ball lands too ${arriving > -height ? 'gently' : 'hard'}. The velocity of the fall is not yet a straight line.`;
    if (Math.abs(leaving - height) > TOLERANCE)
      return `The fall is right. Leaving at ${say(leaving)}, the ball sets off too ${leaving < height ? 'slowly' : 'fast'}.`;
    return undefined;
  },
  solve: ({ height }) => ({ broken: true, arriving: -height, leaving: height }),
});
