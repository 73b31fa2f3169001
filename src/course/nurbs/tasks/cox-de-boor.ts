import { range } from 'd3-array';
import { bsplineBasis, clampedKnots } from 'splinebook/engine';
import { defineTask, eachAt, steps } from 'splinebook/task';

const KNOTS = clampedKnots(7);

export default defineTask({
  signature: 'basis(i, degree, knots, t)',
  reference(i: number, degree: number, knots: number[], t: number) {
    return bsplineBasis(knots.length - degree - 1, { degree, knots }).at(t)[i];
  },
  cases: () => [
    ...range(3).flatMap((i) => eachAt([[i, 1, [0, 1, 2, 4, 5]]], [1.5, 2, 3])),
    ...range(4).flatMap((i) => eachAt([[i, 3, [0, 1, 2, 3, 5, 6, 8, 9]]], [3, 4.5])),
    ...range(7).flatMap((i) => eachAt([[i, 3, KNOTS]], [0, 0.5, 2, 3.75])),
  ],
  draw: (call) => range(7).map((i) => steps(3.999).map((t) => [t, call(i, 3, KNOTS, t)[0]])),
  isGraph: true,
});
