import { hermite, type Point } from 'splinebook/engine';
import { defineTask, eachAt, steps } from 'splinebook/task';
import { segment, SEGMENTS } from '../../_shared/task-data.ts';

export default defineTask({
  signature: 'hermiteTangent(p0, p1, m0, m1, t)',
  reference: (p0: Point, p1: Point, m0: Point, m1: Point, t: number) => segment(p0, p1, m0, m1).derivative(t),
  cases: () => eachAt(SEGMENTS),
  draw(call) {
    const curve = hermite(SEGMENTS[0].slice(0, 2), SEGMENTS[0].slice(2));
    const whiskers = steps(1, 6).map((t) => [
      curve.at(t),
      curve.at(t).map((value, axis) => value + call(...SEGMENTS[0], t)[axis] / 6),
    ]);
    return [steps(1).map((t) => curve.at(t)), ...whiskers];
  },
});
