import { bezier, type Point } from 'splinebook/engine';
import { defineTask, eachAt } from 'splinebook/task';
import { FIVE } from '../../_shared/task-data.ts';

export default defineTask({
  signature: 'bezierVelocity(b0, b1, b2, b3, t)',
  reference: (b0: Point, b1: Point, b2: Point, b3: Point, t: number) =>
    bezier([b0, b1, b2, b3]).derivative(t),
  cases: () => eachAt([FIVE.slice(0, 4), FIVE.slice(1)]),
});
