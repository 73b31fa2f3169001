import { defineTask, eachAt, steps } from 'splinebook/task';
import { SMALL, STEPS, TRACK } from '../_steps.ts';

export default defineTask({
  signature: 'trackPoint(points, t)',
  hasVectors: true,
  reference: STEPS.trackPoint,
  cases: () => [...eachAt([[SMALL]], [1, 1.5, 0.25, 3.5, 4]), ...eachAt([[TRACK]], [4.3, 10.9])],
  draw: (call) => [steps(TRACK.length, 120).map((t) => call(TRACK, t).slice(0, 2))],
});
