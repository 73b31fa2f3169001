import { bezier, type Point } from 'splinebook/engine';
import { defineTask, eachAt, steps } from 'splinebook/task';
import { ARCH, FIVE } from '../../_shared/task-data.ts';

export default defineTask({
  signature: 'deCasteljau(points, t)',
  reference: (points: Point[], t: number) => bezier(points).at(t),
  cases: () => eachAt([[ARCH], [ARCH.slice(0, 2)], [ARCH.slice(1)], [FIVE]]),
  draw: (call) => [steps(1).map((t) => call(ARCH, t))],
  points: ARCH,
});
