import { lookUpLength } from 'splinebook/engine';
import { defineTask, eachAt, steps } from 'splinebook/task';

const QUARTERS = [
  [0, 0.25, 0.5, 0.75, 1],
  [0, 1, 3, 7, 12],
];
const UNEVEN = [
  [1, 2, 2.5, 4, 5, 7],
  [0, 4, 5, 6, 10, 11],
];

export default defineTask({
  signature: 'lookUp(ts, totals, s)',
  reference(ts: number[], totals: number[], s: number) {
    const rows = ts.map((t, i) => ({ t, s: totals[i] }));
    return lookUpLength(rows, s).t;
  },
  cases: () => [
    ...eachAt([QUARTERS], [2, 6, 0.25, 11, 3, 0, 12]),
    ...eachAt([UNEVEN], [1, 5.5, 10.75]),
    ...eachAt([QUARTERS, UNEVEN], [15, -2]),
  ],
  draw: (call) => [steps(12, 48).map((s) => [s, call(...QUARTERS, s)[0]])],
  isGraph: true,
});
