import { expect, test } from 'vitest';
import {
  circleHeights,
  circleImplicit,
  circleMotion,
  circleParameter,
  circlePoint,
  polygonGap,
  sidesWithin,
} from '../../../src/engine/teaching/circle.ts';

const near = (values) => values.map((value) => expect.closeTo(value, 12));

test('the explicit form has two heights, one or none', () => {
  expect(circleHeights(0.6)).toEqual(near([0.8, -0.8]));
  expect(circleHeights(-1)).toEqual([0]);
  expect(circleHeights(1.01)).toEqual([]);
});

test('the implicit form is negative inside', () => {
  expect(
    [
      [0, 0],
      [0, -1],
      [3, 4],
    ].map(circleImplicit),
  ).toEqual([-1, 0, 24]);
});

test('the parameter goes anticlockwise from (1, 0), and the centre has none', () => {
  expect(circlePoint(Math.PI / 2)).toEqual(near([0, 1]));
  expect(circleParameter([0, -5])).toBeCloseTo(1.5 * Math.PI, 12);
  expect(circleParameter([0, 0])).toBeUndefined();
  expect(circleMotion(Math.PI / 2, 3).velocity).toEqual(near([-3, 0]));
});

test('the gap of a polygon', () => {
  expect([polygonGap(2, 3), polygonGap(2, 4)]).toEqual(near([1, 2 - Math.SQRT2]));
  expect(polygonGap(1, 1e9) * 1e18).toBeCloseTo(Math.PI ** 2 / 2, 9);
});

test('the fewest sides within a tolerance', () => {
  expect([0.1, 100, 1000, 10000].map((radius) => sidesWithin(radius, 0.5))).toEqual([3, 32, 100, 315]);
});

test('bad arguments are named', () => {
  expect(() => circleHeights(NaN)).toThrow(/^x /);
  expect(() => circleImplicit([1, 2, 3])).toThrow(/^point /);
  expect(() => circleMotion(0, Infinity)).toThrow(/^rate /);
  expect(() => polygonGap(1, 2)).toThrow(/^sides /);
  expect(() => sidesWithin(1, 0)).toThrow(/^tolerance /);
});
