import { defineTask, eachAt } from 'splinebook/task';
import { SMALL, STEPS, TRACK } from '../_steps.ts';

export default defineTask({
  signature: 'trackTangent(points, t)',
  hasVectors: true,
  reference: STEPS.trackTangent,
  cases: () => [...eachAt([[SMALL]], [1, 1.5, 0.25, 3.5, 4]), ...eachAt([[TRACK]], [4.3, 10.9])],
});
