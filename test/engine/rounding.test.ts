// Inputs on which rounding error could pass for a result.
import { expect, test } from 'vitest';
import {
  add,
  arcLength,
  bspline,
  continuityAt,
  cubicSpline,
  curvature,
  hermite,
  scale,
} from '../../src/engine/index.ts';
import { expectClose } from '../support/close.ts';

const P = [
  [0, 0],
  [1, 2],
  [3, 3],
  [4, 0],
  [6, 1],
  [7, 4],
];
const withKnotsAt = (second, options) =>
  bspline(P, { knots: [0, 0, 0, 0, 0.3, second, 1, 1, 1, 1], ...options });

test('knots that differ only by rounding give true derivatives', () => {
  const curve = withKnotsAt(0.1 + 0.2);
  expectClose(curve.derivative(0.3), [3, -9]);
  expectClose(curvature(curve, 0.3), 1.6397, 1e-4);
});

test.each([1e-16, 1e-13, 1e-11, 1e-9, 1e-7])(
  'a span of %d has the derivatives that its neighbours lead into',
  (gap) => {
    for (const weights of [undefined, [1, 2, 1, 3, 1, 2]]) {
      const curve = withKnotsAt(0.3 + gap, { weights });
      for (const t of [0.3, 0.3 + gap]) {
        expectClose(curve.derivative(t, 2, 'left'), curve.derivative(t, 2));
        expectClose(curve.tangent(t, 'left'), curve.tangent(t));
        expectClose(curvature(curve, t, 'left'), curvature(curve, t));
        expect(continuityAt(curve, t)).toMatchObject({ parametric: 2, geometric: 2 });
      }
    }
  },
);

test.each([1e-3, 1e-5, 1e-7, 1e-9])('a segment of length %d does not hide a jump in acceleration', (gap) => {
  const curve = hermite(
    [
      [0, 0],
      [1, 0],
      [1 + gap, 0],
    ],
    [
      [1, 1],
      [1, 0],
      [1, 0],
    ],
    { knots: [0, 1, 1 + gap] },
  );
  expect(continuityAt(curve, 1)).toEqual({ parametric: 1, geometric: 1, stationary: false });
});

test.each([
  [[500_000, 5_400_000], 1],
  [[-1e8, 1e8], 1],
  [[0, 0], 1e-9],
  [[1000, 1000], 1e-3],
])('continuity is the same at %j and scale %d as at the origin', (offset, factor) => {
  const points = P.slice(0, 4).map((point) => add(scale(point, factor), offset));
  expect(continuityAt(cubicSpline(points), 1)).toEqual({ parametric: 2, geometric: 2, stationary: false });
  expect(
    continuityAt(
      hermite(
        points,
        P.slice(1, 5).map((point) => scale(point, factor)),
      ),
      1,
    ).parametric,
  ).toBe(1);
});

test.each([1e12, 1e16, 1e30])('a weight of %d pulls a curve onto its control polygon', (heavy) => {
  const lengthOf = (points, weights) => {
    const knots = [0, 1].flatMap((end) => points.map(() => end));
    return arcLength(bspline(points, { degree: points.length - 1, knots, weights }));
  };
  const arch = [
    [0, 0],
    [1, 2],
    [2, 0],
  ];
  expectClose(lengthOf(arch, [1, heavy, 1]), 2 * Math.sqrt(5));
  expectClose(lengthOf(arch, [1 / heavy, 1, 1 / heavy]), 2 * Math.sqrt(5));
  expectClose(
    lengthOf(
      [
        [0, 0],
        [0, 3],
        [4, 3],
        [4, 0],
      ],
      [1, heavy, heavy, 1],
    ),
    10,
    1e-9 + heavy ** -0.5,
  );
  expect(() => lengthOf(arch, [1, heavy ** 5, 1])).toThrow('within a factor of 1e50');
});
