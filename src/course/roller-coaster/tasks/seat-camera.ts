import { defineTask } from 'splinebook/task';
import { SMALL, STEPS, TRACK } from '../_steps.ts';

export default defineTask({
  signature: 'camera(points, t, up)',
  hasVectors: true,
  reference: STEPS.camera,
  cases: () => [
    [SMALL, 1, [0, 0, 1]],
    [SMALL, 2.5, [1, 0, 2]],
    [TRACK, 5, [0, 0, -1]],
  ],
});
