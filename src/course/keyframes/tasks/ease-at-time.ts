import { easingAt, type Point } from 'splinebook/engine';
import { defineTask, eachAt, steps } from 'splinebook/task';

// prettier-ignore
const [EASE, EASE_IN, SPRING] = [
  [[0.25, 0.1], [0.25, 1]],
  [[0.42, 0], [1, 1]],
  [[0.3, 1.4], [0.6, 1.2]],
];

export default defineTask({
  signature: 'ease(b1, b2, t)',
  reference: (first: Point, second: Point, time: number) => easingAt(first, second, time).value,
  tolerance: 1e-5,
  cases: () => eachAt([EASE, EASE_IN, SPRING], [0.5, 0.25, 0.9, 0, 1]),
  draw: (call) => [steps(1).map((t) => [t, call(...EASE, t)[0]])],
  isGraph: true,
});
