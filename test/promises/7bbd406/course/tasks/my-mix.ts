import { lerp, type Point } from 'splinebook/engine';
import { defineTask, eachAt, steps } from 'splinebook/task';

const A = [1, 0];
const B = [5, 3];

export default defineTask({
  signature: 'mix(a, b, t)',
  reference: (a: Point, b: Point, t: number) => lerp(a, b, t),
  cases: () =>
    eachAt([
      [A, B],
      [B, [-2, 7]],
    ]),
  draw: (call) => [steps(1).map((t) => call(A, B, t))],
  points: [A, B],
});
