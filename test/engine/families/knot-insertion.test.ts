import { expect, test } from 'vitest';
import { bspline, bsplineDerivative, deBoor, insertKnot, samplePoints } from '../../../src/engine/index.ts';
import { insertions } from '../../fixtures/further.json';
import { expectClose } from '../../support/close.ts';

const FIVE = [
  [0, 0],
  [1, 2],
  [3, 3],
  [6, 3],
  [8, 0],
];
const KNOTS = [0, 0, 0, 0, 1, 2, 2, 2, 2];

test.each(insertions)(
  'degree $degree at $t agrees with SciPy',
  ({ points, knots, t, degree, weights, inserted, at, rates }) => {
    const made = insertKnot(points, knots, t, { degree, weights });
    for (const key of ['points', 'weights', 'knots']) expectClose(made[key], inserted[key]);
    expectClose(deBoor(points, knots, t, { degree }).rows.at(-1)[0], at);
    expectClose(bsplineDerivative(points, knots, { degree }).points, rates);
  },
);

test('the five points', () => {
  expectClose(deBoor(FIVE, KNOTS, 0.5).rows[3], [[49 / 32, 65 / 32]]);
  expectClose(insertKnot(FIVE, KNOTS, 0.5).points, [
    [0, 0],
    [0.5, 1],
    [1.5, 2.25],
    [3.75, 3],
    [6, 3],
    [8, 0],
  ]);
  expectClose(bsplineDerivative(FIVE, KNOTS).points, [
    [3, 6],
    [3, 1.5],
    [4.5, 0],
    [6, -9],
  ]);
});

test.each([0, 1, 0.3, 2])('the curve stays the same at %d, up to and past full multiplicity', (t) => {
  let spline = { points: FIVE, knots: KNOTS, weights: [1, 2, 0.5, 3, 1] };
  const before = samplePoints(bspline(spline.points, spline), 21);
  for (let i = 0; i < 5; i++) {
    spline = insertKnot(spline.points, spline.knots, t, spline);
    expectClose(samplePoints(bspline(spline.points, spline), 21), before);
  }
  expect(spline.points.length).toBe(10);
});

test('bad arguments are named', () => {
  expect(() => insertKnot(FIVE, KNOTS, 3)).toThrow('t must be from 0 to 2');
  expect(() => insertKnot(FIVE, [0, 1], 0)).toThrow('knots must hold 9');
});
