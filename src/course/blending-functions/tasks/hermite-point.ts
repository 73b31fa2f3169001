import { type Point } from 'splinebook/engine';
import { defineTask, eachAt, steps } from 'splinebook/task';
import { segment, SEGMENTS } from '../../_shared/task-data.ts';

export default defineTask({
  signature: 'hermitePoint(p0, p1, m0, m1, t)',
  reference: (p0: Point, p1: Point, m0: Point, m1: Point, t: number) => segment(p0, p1, m0, m1).at(t),
  cases: () => eachAt(SEGMENTS),
  draw: (call) => [steps(1).map((t) => call(...SEGMENTS[0], t))],
  points: SEGMENTS[0].slice(0, 2),
});
