import { defineTask } from 'splinebook/task';
import { SMALL, STEPS, TRACK } from '../_steps.ts';

export default defineTask({
  signature: 'upVectors(points, count)',
  hasVectors: true,
  reference: STEPS.upVectors,
  cases: () => [
    [SMALL, 8],
    [TRACK, 44],
  ],
  draw: (call) => [call(TRACK, 88).map((up, i) => [(i * TRACK.length) / 88, Object(up)[2]])],
  isGraph: true,
});
