import { polynomialCurve } from 'splinebook/engine';
import { defineTask, eachAt } from 'splinebook/task';

export default defineTask({
  signature: 'velocity(a, b, c, d, t)',
  reference: (a: number, b: number, c: number, d: number, t: number) =>
    polynomialCurve([[a, b, c, d]]).derivative(t)[0],
  cases: () =>
    eachAt([
      [0, 0, 2, 5],
      [0, 3, 0, 1],
      [2, -3, 1, 4],
    ]),
});
