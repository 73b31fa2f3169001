import { catmullRom, type Point } from 'splinebook/engine';
import { defineTask, eachAt, steps } from 'splinebook/task';
import { ARCH, FIVE } from '../../_shared/task-data.ts';

export default defineTask({
  signature: 'loopPoint(points, t)',
  reference: (points: Point[], t: number) => catmullRom(points, { closed: true }).at(t),
  cases: () => [
    ...eachAt([[FIVE]], [1, 1.5, 2.25, 0, 0.5, 3.5, 4, 4.5, 5]),
    ...eachAt([[ARCH]], [0.25, 3.75]),
  ],
  draw: (call) => [steps(5, 100).map((t) => call(FIVE, t))],
  points: FIVE,
});
