import { describe, expect, test } from 'vitest';
import {
  arcLength,
  bezier,
  bounds,
  bspline,
  bsplineBasis,
  catmullRom,
  clampedKnots,
  continuityAt,
  convexHull,
  cubicSpline,
  curvature,
  CurveError,
  distance,
  flatten,
  hermite,
  nearest,
  nearestOnLine,
  parameterAtLength,
  patch,
  polynomialCurve,
  sample,
  samplePoints,
  splitBezier,
} from '../../src/engine/index.ts';
import { expectClose } from '../support/close.ts';

const TWO = [
  [0, 0],
  [10, 0],
];
const SEVEN = [
  [0, 0],
  [1, 2],
  [3, 3],
  [6, 3],
  [8, 0],
  [5, -2],
  [2, -3],
];
const QUARTER = bspline(
  [
    [1, 0],
    [1, 1],
    [0, 1],
  ],
  { degree: 2, knots: clampedKnots(3, 2), weights: [1, Math.SQRT1_2, 1] },
);

const FAMILIES = {
  bezier: (points) => bezier(points),
  hermite: (points) =>
    hermite(
      points,
      points.map(() => [0, 0]),
    ),
  'uniform Catmull-Rom': (points) => catmullRom(points),
  'centripetal Catmull-Rom': (points) => catmullRom(points, { alpha: 0.5 }),
  'closed chordal Catmull-Rom': (points) => catmullRom(points, { alpha: 1, closed: true }),
  natural: (points) => cubicSpline(points),
  'not-a-knot': (points) => cubicSpline(points, { ends: 'not-a-knot' }),
  periodic: (points) => cubicSpline(points, { ends: 'periodic' }),
  'linear NURBS': (points) => bspline(points, { degree: 1, weights: points.map(() => 2) }),
};

describe.each(Object.entries(FAMILIES))('%s', (_, make) => {
  test('works with two points, and says so with fewer', () => {
    const curve = make(TWO);
    const [start, end] = [curve.breaks[0], curve.breaks[1]];
    expectClose(curve.at((start + end) / 2), [5, 0]);
    for (const count of [0, 1])
      expect(() => make(TWO.slice(0, count))).toThrow(/^points must hold at least 2/);
  });

  test('stays finite where neighbours are equal', () => {
    const curve = make([
      [0, 0],
      [0, 0],
      [1, 2],
      [1, 2],
      [1, 2],
      [4, 0],
      [4, 0],
    ]);
    const values = [...curve.breaks].flatMap((t) => [...curve.derivative(t, 2), curvature(curve, t)]);
    expect(
      [...sample(curve, 50), ...values, arcLength(curve), nearest(curve, [1, 1]).t].every(Number.isFinite),
    ).toBe(true);
    for (const t of curve.breaks) expectClose(Math.hypot(...curve.tangent(t)), 1);
  });

  test('has no length when all its points are equal', () => {
    const curve = make([
      [0.1, 7],
      [0.1, 7],
      [0.1, 7],
      [0.1, 7],
    ]);
    expect(arcLength(curve)).toBe(0);
    expect(curve.tangent(curve.domain[0])).toEqual([0, 0]);
  });
});

test('a clamped B-spline ends on its last point, and its basis sums to 1 at both ends', () => {
  const knots = [0, 0, 0, 0, 1, 2, 3, 4, 4, 4, 4];
  expect(bspline(SEVEN, { knots }).at(4)).toEqual([2, -3]);
  expect(bsplineBasis(7, { knots }).at(0)).toEqual([1, 0, 0, 0, 0, 0, 0]);
  expect(bsplineBasis(7, { knots }).at(4)).toEqual([0, 0, 0, 0, 0, 0, 1]);
});

test('a closed B-spline has one segment a point, and is C² at the seam', () => {
  const curve = bspline(SEVEN, { closed: true });
  expect(curve.domain).toEqual([0, 7]);
  for (const order of [0, 1, 2]) expectClose(curve.derivative(7, order), curve.derivative(0, order));
  expectClose(curve.at(-0.25), curve.at(6.75));
});

test('a knot of multiplicity k leaves C³⁻ᵏ', () => {
  for (const k of [1, 2, 3, 4]) {
    const knots = [0, 0, 0, 0, ...Array(k).fill(1), 2, 2, 2, 2];
    expect(continuityAt(bspline([...SEVEN, [9, 9]].slice(0, 4 + k), { knots }), 1).parametric).toBe(3 - k);
  }
});

test('the tangent is a limit where the velocity is zero', () => {
  const points = [
    [0, 0],
    [0, 0],
    [50, 100],
    [100, 0],
  ];
  expectClose(bezier(points).tangent(0), [1 / Math.sqrt(5), 2 / Math.sqrt(5)]);
  expectClose(bezier(points.toReversed()).tangent(1), [-1 / Math.sqrt(5), -2 / Math.sqrt(5)]);
  expectClose(
    bezier([
      [0, 0],
      [3, 4],
      [3, 4],
      [3, 4],
    ]).tangent(1),
    [0.6, 0.8],
  );
});

test('lengths with reversals, cusps and heavy weights', () => {
  expectClose(
    arcLength(
      bezier([
        [0, 0],
        [10, 0],
        [-10, 0],
        [20, 0],
      ]),
    ),
    21.25,
    1e-12,
  );
  expectClose(
    arcLength(
      bezier([
        [0, 0],
        [1, 1],
        [0, 1],
        [1, 0],
      ]),
    ),
    2 * Math.SQRT2 - 1,
    1e-12,
  );
  expectClose(arcLength(QUARTER), Math.PI / 2, 1e-12);
  for (const weight of [1e3, 1e6, 1e-6]) {
    expectClose(
      arcLength(
        bspline(
          [
            [0, 0],
            [3, 4],
            [6, 8],
          ],
          { degree: 2, knots: clampedKnots(3, 2), weights: [1, weight, 1] },
        ),
      ),
      10,
    );
  }
});

test.each([1e-1, 1e-3, 1e-4, 1e-5, 1e-7])('the length of a parabola that misses a cusp by %d', (a) => {
  // Q = (a·t, (t − 0.3)²/2) has speed √(a² + (t − 0.3)²).
  const integral = (u) => (u * Math.hypot(a, u) + a * a * Math.asinh(u / a)) / 2;
  expectClose(
    arcLength(
      polynomialCurve([
        [0, a, 0],
        [0.5, -0.3, 0.045],
      ]),
    ),
    integral(0.7) - integral(-0.3),
    1e-11,
  );
});

test.each([0, 1e-16, 1e-13, 1e-10])('a parabola written as a cubic with leading coefficient %d', (tiny) => {
  const curve = polynomialCurve([
    [tiny, 0, 2, -1],
    [tiny, 4, -4, 1],
  ]);
  expectClose(bounds(curve).min, [-1, 0]);
  expectClose(nearest(curve, [0, 1]).distance, Math.sqrt(3) / 2);
});

test('equal distances round a circle are equal angles', () => {
  for (const angle of [0, 0.3, 1, Math.PI / 2])
    expectClose(QUARTER.at(parameterAtLength(QUARTER, angle)), [Math.cos(angle), Math.sin(angle)]);
  expectClose(curvature(QUARTER, 0.3), 1);
});

test('a flattened circle stays within its tolerance', () => {
  const line = flatten(QUARTER, 1e-3);
  const sags = line.slice(1).map((point, i) => 1 - Math.sqrt(1 - (distance(point, line[i]) / 2) ** 2));
  expect(Math.max(...sags)).toBeLessThan(1e-3);
  expect(line.length).toBeLessThan(70);
});

test('splitting, hulls and lines', () => {
  expect(
    splitBezier(
      [
        [0, 0],
        [0, 8],
        [8, 8],
        [8, 0],
      ],
      0.5,
    )[0],
  ).toEqual([
    [0, 0],
    [0, 4],
    [2, 6],
    [4, 6],
  ]);
  expect(
    convexHull([
      [1, 1],
      [0, 0],
      [2, 0],
      [1, 0],
      [2, 2],
      [0, 2],
      [0, 0],
    ]),
  ).toEqual([
    [0, 0],
    [2, 0],
    [2, 2],
    [0, 2],
  ]);
  expect(
    ['line', 'ray'].map((extent) => nearestOnLine([0, 0, 0], [2, 0, 0], [-4, 3, 0], extent).distance),
  ).toEqual([3, 5]);
  expect(samplePoints(bezier(TWO), 3)).toEqual([
    [0, 0],
    [5, 0],
    [10, 0],
  ]);
});

describe('a degenerate patch has the limit of its normal', () => {
  const grid = (point) => [0, 1, 2, 3].map((row) => [0, 1, 2, 3].map((column) => point(column, row)));

  test('at a collapsed edge', () => {
    const cone = patch(grid((s, t) => [t * Math.cos(s / 2), t * Math.sin(s / 2), 3 - (t * t) / 3 - t]));
    for (const s of [0, 0.3, 1])
      expectClose(cone.normal(s, 0), cone.normal(s + (0.5 - s) * 1e-6, 5e-7), 1e-4);
    expectClose(patch(grid((s, t) => [s * (3 - t), t, 0])).normal(0.2, 1), [0, 0, 1]);
  });

  test('where the partials are parallel', () => {
    const flat = grid((s, t) => (s + t === 1 ? [s - t, 0, 0] : s + t === 0 ? [0, 0, 0] : [s - t, s + t, 0]));
    expectClose(patch(flat).normal(0, 0), [0, 0, 1]);
  });
});

test.each([
  [
    () =>
      bezier([
        [0, 0],
        [NaN, 1],
      ]),
    'points[1][0] must be a finite number, but is NaN',
  ],
  [
    () =>
      bezier([
        [0, 0],
        [1, '2'],
      ]),
    'points[1][1] must be a finite number, but is the text "2"',
  ],
  [() => bezier([[0, 0], null]), 'points[1] must be a non-empty array'],
  [
    () =>
      catmullRom([
        [0, 0],
        [1, 1, 1],
      ]),
    'points[1] has dimension 3, but must have dimension 2',
  ],
  [() => hermite(TWO, [[1, 0]]), 'tangents must hold one for each of the 2 points'],
  [() => hermite(TWO, [[1], [1]]), 'tangents[0] has dimension 1'],
  [() => cubicSpline(TWO, { knots: [1, 1] }), 'knots must increase'],
  [() => cubicSpline(TWO, { knots: [0, 1], ends: 'periodic' }), 'knots must hold 3 numbers'],
  [() => cubicSpline(TWO, { ends: 'free' }), "ends must be 'natural'"],
  [() => cubicSpline(TWO, { ends: { start: [1, 0] } }), 'ends.end must be'],
  [() => bspline(TWO), 'points must hold at least 4 points'],
  [() => bspline(TWO, { degree: 1, knots: [0, 2, 1, 3] }), 'knots must never decrease'],
  [() => bspline(TWO, { degree: 1, knots: [0, 1, 1, 3] }), 'knots leave an empty domain'],
  [() => bspline(TWO, { degree: 1, weights: [1, -1] }), 'weights sum to zero at t = 1.5'],
  [() => bspline(TWO, { degree: 1, weights: [0, 0] }), 'weights sum to zero'],
  [
    () => bspline(SEVEN.slice(0, 3), { degree: 2, knots: [0, 0, 0, 1, 1, 1], weights: [1, -2, 4] }),
    'weights sum to zero',
  ],
  [() => catmullRom(TWO, { alpha: 2 }), 'alpha must be from 0 to 1'],
  [() => bezier(TWO).at(NaN), 't must be a finite number'],
  [() => bezier(TWO).derivative(0, -1), 'order must be a whole number'],
  [() => sample(bezier(TWO), 1), 'count must be a whole number of at least 2'],
  [() => sample(bezier(TWO), 3, new Float64Array(5)), 'out must be a Float64Array with room for 6'],
  [() => nearest(bezier(TWO), [1]), 'point has dimension 1'],
  [() => arcLength(TWO), 'curve must be made by'],
  [() => patch([TWO]), 'grid must be 4 rows of 4 points'],
])('bad argument %#', (call, message) => {
  expect(call).toThrow(CurveError);
  expect(call).toThrow(message);
});
