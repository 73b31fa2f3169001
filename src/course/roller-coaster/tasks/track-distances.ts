import { defineTask } from 'splinebook/task';
import { SMALL, STEPS, TRACK } from '../_steps.ts';

export default defineTask({
  signature: 'distances(points, count)',
  hasVectors: true,
  reference: STEPS.distances,
  cases: () => [
    [SMALL, 4],
    [SMALL, 8],
    [TRACK, 44],
  ],
  draw: (call) => [call(TRACK, 88).map((value, i) => [(i * TRACK.length) / 88, value])],
  isGraph: true,
});
