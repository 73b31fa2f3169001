import { expect, test } from 'vitest';
import { bumpBasis, centredBspline, refineBspline } from '../../../src/engine/teaching/uniform-bspline.ts';
import { bspline, distance } from '../../../src/engine/index.ts';

const POINTS = [
  [0, 0],
  [1, 2],
  [3, 3],
  [6, 3],
  [8, 0],
];

test('a centred B-spline on m + 1 points has the knots 1 to m − 1', () => {
  const curve = centredBspline(POINTS);
  expect([...curve.breaks]).toEqual([1, 2, 3]);
  expect(distance(curve.at(1), [7 / 6, 11 / 6])).toBeLessThan(1e-12);
  expect(distance(curve.at(1.5), [49 / 24, 59 / 24])).toBeLessThan(1e-12);
});

test('the bump with c = −3 is the B-spline basis, and others are mirrored too', () => {
  expect(bumpBasis(-3, 1)).toEqual([
    [-1, 3, -3, 1],
    [3, -6, 0, 4],
    [-3, 3, 3, 1],
    [1, 0, 0, 0],
  ]);
  expect(bumpBasis(-2, 2)[1]).toEqual([4, -6, -6, 10]);
});

test('refinement alternates midpoints and pulled-in corners', () => {
  expect(refineBspline(POINTS.slice(0, 4))).toEqual([
    [0.5, 1],
    [1.125, 1.875],
    [2, 2.5],
    [3.125, 2.875],
    [4.5, 3],
  ]);
});

test.each([false, true])('refinement keeps the curve (closed: %s)', (closed) => {
  const [before, after] = [POINTS, refineBspline(POINTS, { closed })].map((points) =>
    bspline(points, { closed }),
  );
  expect(after.segmentCount).toBe(2 * before.segmentCount);
  for (let step = 0; step <= 10 * before.segmentCount; step++) {
    const gap = distance(before.at(before.domain[0] + step / 10), after.at(after.domain[0] + step / 5));
    expect(gap).toBeLessThan(1e-12);
  }
});

test('bad arguments are named', () => {
  expect(() => centredBspline(POINTS.slice(0, 3))).toThrow(/points must hold at least 4/);
  expect(() => refineBspline(POINTS.slice(0, 3))).toThrow(/points must hold at least 4/);
  expect(() => bumpBasis(NaN, 1)).toThrow(/^c /);
});
