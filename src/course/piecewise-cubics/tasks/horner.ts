import { polynomialCurve } from 'splinebook/engine';
import { defineTask, eachAt, SOME_T, steps } from 'splinebook/task';

export default defineTask({
  signature: 'horner(a, b, c, d, t)',
  reference: (a: number, b: number, c: number, d: number, t: number) =>
    polynomialCurve([[a, b, c, d]]).at(t)[0],
  cases: () =>
    eachAt(
      [
        [2, -3, 5, 1],
        [-1, 4, 0, -7],
      ],
      [...SOME_T, 2],
    ),
  draw: (call) => [steps(1).map((t) => [call(8, -12, 8, 0, t)[0], call(14, -24, 11, 0, t)[0]])],
});
