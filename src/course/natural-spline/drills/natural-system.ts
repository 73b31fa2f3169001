import { defineDrill } from 'splinebook/drill';
import { splineProblem } from './_system.ts';

export default defineDrill({
  title: 'A natural spline',
  order: 6,
  make: (dice) => splineProblem(dice.path(3), 'natural'),
});
