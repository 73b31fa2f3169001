import { expect, test } from 'vitest';
import { fromHomogeneous, restOfConic, toHomogeneous } from '../../../src/engine/teaching/homogeneous.ts';

const CORNER = [
  [1, 0],
  [1, 1],
  [0, 1],
];

test('lifts a point and brings it back', () => {
  expect(toHomogeneous([2, -3], 4)).toEqual([8, -12, 4]);
  expect(fromHomogeneous([8, -12, 4])).toEqual([2, -3]);
});

test('the rest of a quarter circle is the other three quarters', () => {
  const [rest] = restOfConic(CORNER, Math.SQRT1_2);
  for (const [x, y] of rest) {
    expect(Math.hypot(x, y)).toBeCloseTo(1, 12);
    expect(Math.min(x, y)).toBeLessThanOrEqual(0);
  }
});

test('a parabola is cut at infinity once, and a hyperbola twice', () => {
  expect([0.5, 1, 1.05, 3].map((weight) => restOfConic(CORNER, weight).length)).toEqual([1, 2, 3, 3]);
});

test('names a bad argument', () => {
  expect(() => fromHomogeneous([1, 2, 0])).toThrow(/point.*infinity/);
  expect(() => toHomogeneous([1, 2], NaN)).toThrow(/weight/);
  expect(() => restOfConic(CORNER, 0)).toThrow(/weight/);
  expect(() => restOfConic(CORNER.slice(1), 1)).toThrow(/points/);
});
