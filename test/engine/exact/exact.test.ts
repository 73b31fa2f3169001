import { describe, expect, test } from 'vitest';
import * as engine from '../../../src/engine/index.ts';
import { expectClose, written } from '../../support/close.ts';

const FIVE = [
  [0, 0],
  [1, 2],
  [3, 3],
  [6, 3],
  [8, 0],
];
const times = (factor, matrix) => written(matrix.map((row) => row.map((entry) => entry.mul(factor))));

test.each([
  ['hermite', 1, '2 -3 0 1; -2 3 0 0; 1 -2 1 0; 1 -1 0 0'],
  ['bezier', 1, '-1 3 -3 1; 3 -6 3 0; -3 3 0 0; 1 0 0 0'],
  ['catmull-rom', 2, '-1 2 -1 0; 3 -5 0 2; -3 4 1 0; 1 -1 0 0'],
  ['bspline', 6, '-1 3 -3 1; 3 -6 0 4; -3 3 3 1; 1 0 0 0'],
  ['forward', 1, '-1 0 0 1; -1 0 1 0; -1/2 1/2 0 0; 1 0 0 0'],
])('the %s matrix', (family, factor, expected) => {
  expect(times(factor, engine.basisMatrix(family))).toBe(expected);
});

test('the three layouts', () => {
  const inLayout = (family, layout) =>
    engine.basisInLayout(engine.basisMatrix(family), layout, family === 'hermite');
  expect(written(inLayout('hermite', 'rows'))).toBe('2 -2 1 1; -3 3 -2 -1; 0 0 1 0; 1 0 0 0');
  expect(written(inLayout('hermite', 'ascending'))).toBe('1 0 0 0; 0 1 0 0; -3 -2 3 -1; 2 1 -2 1');
  expect(times(6, inLayout('bspline', 'ascending'))).toBe('1 4 1 0; -3 0 3 0; 3 -6 3 0; -1 3 -3 1');
});

test('Gauss–Jordan turns [M⁻¹ | I] into [I | M]', () => {
  const conditions = engine.conditionMatrix(engine.HERMITE_CONDITIONS);
  expect(written(conditions)).toBe('0 1 0 3; 0 1 0 2; 0 1 1 1; 1 1 0 0');
  const { steps, determinant } = engine.gaussJordan(conditions);
  expect(determinant.valueOf()).toBe(-1);
  for (const { left, right } of steps)
    expect(written(engine.multiply(right, conditions))).toBe(written(left));
  expect(written(steps.at(-1).left)).toBe('1 0 0 0; 0 1 0 0; 0 0 1 0; 0 0 0 1');
});

test('the adjugate', () => {
  expect(
    written(
      engine.adjugate([
        [1, 2, 3],
        [0, 1, 4],
        [5, 6, 0],
      ]),
    ),
  ).toBe('-24 18 5; 20 -15 -4; -5 4 1');
});

test('singular conditions are named', () => {
  const conditions = [
    { order: 0, t: 0 },
    { order: 2, t: 0 },
    { order: 2, t: 1 },
    { order: 2, t: 0.5 },
  ];
  expect(() => engine.basisFromConditions(conditions)).toThrow(/^conditions are singular: conditions\[3\]/);
});

test('Hermite data becomes Bézier points a third of a tangent away', () => {
  expect(
    written(
      engine.convertControls(
        [
          [0, 0],
          [4, 0],
          [1, 3],
          [3, -6],
        ],
        'hermite',
        'bezier',
      ),
    ),
  ).toBe('0 0; 1/3 1; 3 2; 4 0');
});

test.each([
  [0.1, '1/10'],
  [1 / 3, '1/3'],
  [-2.75, '-11/4'],
  [1e-7, '1/10000000'],
  [123456.789012, '30864197253/250000'],
])('%d is read as %s', (value, expected) => expect(engine.exact(value).toFraction()).toBe(expected));

describe('the five points', () => {
  test.each([
    [
      'natural',
      '23/28 9/4; 19/14 3/2; 11/4 3/4; 37/14 -3/2; 47/28 -15/4',
      '2 7/2 26/7 97/26 168/97',
      83 / 32,
      11.255354986164,
    ],
    [
      { start: [1, 0], end: [1, 0] },
      '1 0; 37/28 57/28; 19/7 6/7; 79/28 -69/28; 1 0',
      '1 4 15/4 56/15 1',
      593 / 224,
      11.379146908257,
    ],
  ])('with ends %j', (ends, slopes, pivots, y, length) => {
    const solved = engine.solveSpline(FIVE, ends);
    expect(written(solved.slopes)).toBe(slopes);
    expect(written([solved.pivots])).toBe(pivots);
    for (const step of solved.steps)
      expect(written(engine.multiply(step.matrix, solved.slopes))).toBe(written(step.rightSide));
    const curve = engine.cubicSpline(FIVE, { ends });
    expectClose(curve.at(1.5), [409 / 224, y], 1e-14);
    expectClose(engine.arcLength(curve), length, 1e-12);
  });

  test('have these right sides and second derivatives', () => {
    const { rightSide, slopes } = engine.solveSpline(FIVE);
    expect(written(rightSide)).toBe('3 6; 9 9; 15 3; 15 -9; 6 -9');
    const bends = engine.secondDerivatives(FIVE, slopes);
    expect(written(bends.map(([start]) => start))).toBe('0 0; 15/14 -3/2; 12/7 0; -27/14 -9/2');
    expect(written(bends.map(([, end]) => end))).toBe('15/14 -3/2; 12/7 0; -27/14 -9/2; 0 0');
  });

  test.each(['natural', 'not-a-knot', 'periodic'])(
    'give the same slopes exactly and in floats, with %s ends',
    (ends) => {
      for (const count of [2, 3, 4, 5]) {
        const points = FIVE.slice(0, count);
        const curve = engine.cubicSpline(points, { ends });
        expectClose(
          engine.floatMatrix(engine.solveSpline(points, ends).slopes),
          points.map((_, i) => curve.derivative(i)),
          1e-13,
        );
      }
    },
  );

  test('have these Catmull-Rom tangents', () => {
    const curve = engine.catmullRom(FIVE);
    expectClose(
      FIVE.map((_, i) => curve.derivative(i)),
      [
        [0.5, 1],
        [1.5, 1.5],
        [2.5, 0.5],
        [2.5, -1.5],
        [1, -1.5],
      ],
    );
    expectClose(curve.at(1.5), [15 / 8, 21 / 8]);
  });
});
