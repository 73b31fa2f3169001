import { expect, test } from 'vitest';
import { coxDeBoor } from '../../../src/engine/teaching/cox-de-boor.ts';
import { bsplineBasis } from '../../../src/engine/index.ts';

const cubics = (knots, t, side) => knots.slice(4).map((_, i) => coxDeBoor(knots, i, 3).at(t, side));

test('agrees with knot insertion, on both sides of repeated knots', () => {
  const knots = [0, 0, 0, 0, 1, 1, 2, 2, 2, 2, 3.5, 4, 4, 4, 4];
  const basis = bsplineBasis(knots.length - 4, { knots });
  for (let t = 0.25; t < 4; t += 0.25)
    for (const side of ['left', 'right'])
      cubics(knots, t, side).forEach((share, i) => expect(share).toBeCloseTo(basis.at(t, side)[i], 12));
});

test('gives the end points all the weight at both ends of a clamped domain', () => {
  const knots = [0, 0, 0, 0, 1, 2, 3, 4, 4, 4, 4];
  expect(cubics(knots, 0)).toEqual([1, 0, 0, 0, 0, 0, 0]);
  expect(cubics(knots, 4)).toEqual([0, 0, 0, 0, 0, 0, 1]);
});

test('gives the Bernstein polynomials when there is no inner knot', () => {
  expect(cubics([0, 0, 0, 0, 1, 1, 1, 1], 0.25)).toEqual([27 / 64, 27 / 64, 9 / 64, 1 / 64]);
});

test('counts a ramp of no width as 0', () => {
  expect(coxDeBoor([1, 1, 3], 0, 1).ramps(2)).toEqual([0, 0.5]);
});

test('names a bad argument', () => {
  expect(() => coxDeBoor([0, 1], 0, 1)).toThrow(/knots.*at least 3/);
  expect(() => coxDeBoor([0, 2, 1], 0, 1)).toThrow(/knots/);
  expect(() => coxDeBoor([0, 1], -1, 0)).toThrow(/index/);
  expect(() => coxDeBoor([0, 1], 0, 0).at(NaN)).toThrow(/finite/);
});
