import { bspline, type Point } from 'splinebook/engine';
import { defineTask, eachAt, steps } from 'splinebook/task';
import { ARCH, FIVE } from '../../_shared/task-data.ts';

const CLAMPED = [0, 0, 0, 0, 1, 2, 2, 2, 2];

export default defineTask({
  signature: 'bsplinePoint(points, knots, t)',
  reference: (points: Point[], knots: number[], t: number) => bspline(points, { knots }).at(t),
  cases: () => [
    ...eachAt([[FIVE, CLAMPED]], [0, 0.5, 1, 1.5, 2]),
    ...eachAt([[FIVE, [0, 1, 2, 3, 5, 8, 9, 11, 12]]], [3, 4, 6.5, 8]),
    ...eachAt([[ARCH, [0, 0, 0, 0, 1, 1, 1, 1]]], [0.25]),
  ],
  draw: (call) => [steps(2).map((t) => call(FIVE, CLAMPED, t))],
  points: FIVE,
});
