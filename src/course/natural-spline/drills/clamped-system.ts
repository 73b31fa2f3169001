import { defineDrill } from 'splinebook/drill';
import { splineProblem } from './_system.ts';

export default defineDrill({
  title: 'A clamped spline',
  order: 7,
  make: (dice) => splineProblem(dice.path(4), { start: dice.vector(3), end: dice.vector(3) }),
});
