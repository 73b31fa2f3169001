import { expect, test } from 'vitest';
import { forwardSpline } from '../../../src/engine/teaching/forward-spline.ts';

const POINTS = [
  [0, 0],
  [1, 2],
  [3, 3],
  [6, 3],
  [8, 0],
];
const near = (point: number[]): unknown[] => point.map((value) => expect.closeTo(value, 9));

test('starts as told, passes through the points, and is C²', () => {
  const curve = forwardSpline(POINTS, [1, -2], [3, 5]);
  expect(curve.derivative(0)).toEqual(near([1, -2]));
  expect(curve.derivative(0, 2)).toEqual(near([3, 5]));
  POINTS.forEach((point, i) => {
    expect(curve.at(i)).toEqual(near(point));
    expect(curve.derivative(i, 2, 'left')).toEqual(near(curve.derivative(i, 2, 'right')));
  });
});

test('is the natural spline when it starts like it', () => {
  expect(forwardSpline(POINTS, [23 / 28, 9 / 4], [0, 0]).derivative(4)).toEqual(near([47 / 28, -15 / 4]));
});

test('an error flips sign and grows by 2 + √3 a segment', () => {
  const curve = forwardSpline(new Array(13).fill([0]), [1], [0]);
  expect(curve.derivative(12)[0] / curve.derivative(11)[0]).toBeCloseTo(-2 - Math.sqrt(3), 9);
});

test('needs two points, and names a bad argument', () => {
  expect(forwardSpline([[0], [1]], [0], [0]).at(0.5)).toEqual(near([1 / 8]));
  expect(() => forwardSpline([], [0], [0])).toThrow(/^points/);
  expect(() => forwardSpline([[0]], [0], [0])).toThrow(/^points/);
  expect(() => forwardSpline(POINTS, [0], [0, 0])).toThrow(/^velocity/);
  expect(() => forwardSpline(POINTS, [0, 0], [0, NaN])).toThrow(/^acceleration/);
});
