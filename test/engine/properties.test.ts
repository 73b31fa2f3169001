import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  arcLength,
  bezier,
  bounds,
  bspline,
  catmullRom,
  cubicSpline,
  distance,
  hermite,
  nearest,
  parameterAtLength,
  samplePoints,
} from '../../src/engine/index.ts';
import { expectClose } from '../support/close.ts';

const coordinate = fc.integer({ min: -40, max: 40 }).map((n) => n / 4);
const point = fc.tuple(coordinate, coordinate, coordinate);
const points = fc.array(point, { minLength: 4, maxLength: 8 });
const share = fc.integer({ min: 0, max: 1000 }).map((n) => n / 1000);
const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 2026, numRuns: 60 });

const uneven = (count) => Array.from({ length: count }, (_, i) => i + 0.4 * Math.sin(3 * i));
const chords = (data) => data.map((p, i) => p.map((value, axis) => value - data.at(i - 1)[axis]));

const FAMILIES = [
  {
    name: 'Hermite',
    make: (p) => hermite(p, chords(p), { knots: uneven(p.length) }),
    smooth: 1,
    through: true,
  },
  { name: 'Bézier', make: (p) => bezier(p), smooth: 0 },
  { name: 'Catmull-Rom', make: (p) => catmullRom(p, { tension: 0.25 }), smooth: 1, through: true },
  {
    name: 'centripetal loop',
    make: (p) => catmullRom(p, { alpha: 0.5, closed: true }),
    smooth: 1,
    through: true,
    metric: true,
  },
  { name: 'natural', make: (p) => cubicSpline(p, { knots: uneven(p.length) }), smooth: 2, through: true },
  { name: 'not-a-knot', make: (p) => cubicSpline(p, { ends: 'not-a-knot' }), smooth: 2, through: true },
  {
    name: 'periodic',
    make: (p) => cubicSpline(p, { knots: uneven(p.length + 1), ends: 'periodic' }),
    smooth: 2,
    through: true,
  },
  { name: 'B-spline', make: (p) => bspline(p, { knots: uneven(p.length + 4) }), smooth: 2 },
  {
    name: 'closed NURBS',
    make: (p) =>
      bspline(p, { closed: true, knots: uneven(p.length + 1), weights: p.map((_, i) => 1 + (i % 3)) }),
    smooth: 2,
  },
];

describe.each(FAMILIES)('$name', ({ make, smooth, through, metric }) => {
  const within = ({ domain: [start, end] }, u) => start + u * (end - start);

  if (through) {
    test('passes through its points', () =>
      holds(points, (data) => {
        const curve = make(data);
        expectClose(
          data.map((_, i) => curve.at(curve.breaks[i])),
          data,
        );
      }));
  }

  test(`is C${smooth} at every join`, () =>
    holds(points, (data) => {
      const curve = make(data);
      for (const t of curve.breaks.slice(0, -1)) {
        for (let order = 0; order <= smooth; order++)
          expectClose(curve.derivative(t, order, 'left'), curve.derivative(t, order));
      }
    }));

  // Knots that are spaced by distance only survive maps that keep shapes.
  const map = metric
    ? ([x, y, z]) => [1 - 2 * y, 2 * x, 2 * z + 3]
    : ([x, y, z]) => [2 * x - y + 1, x + 3 * z, y - z - 4];
  test('follows an affine map of its points', () =>
    holds(points, share, (data, u) => {
      fc.pre(!metric || data.some((p) => distance(p, data[0]) > 0));
      const [curve, mapped] = [make(data), make(data.map(map))];
      expectClose(mapped.at(within(mapped, u)), map(curve.at(within(curve, u))));
    }));

  test('has weights that sum to 1', () =>
    holds(fc.integer({ min: 4, max: 9 }), share, (count, u) => {
      const weights = make(
        Array.from({ length: count }, (_, i) => Array.from({ length: count }, (_, j) => Number(i === j))),
      );
      expectClose(
        weights.at(within(weights, u)).reduce((a, b) => a + b),
        1,
      );
    }));

  test('has derivatives that match finite differences', () =>
    holds(points, share, fc.integer({ min: 1, max: 3 }), (data, u, order) => {
      const curve = make(data);
      const [t, step] = [curve.parameter(curve.segmentCount >> 1, 0.01 + 0.98 * u), 1e-5];
      const [before, after] = [t - step, t + step].map((at) => curve.derivative(at, order - 1));
      expectClose(
        curve.derivative(t, order),
        after.map((value, axis) => (value - before[axis]) / (2 * step)),
        1e-5,
      );
    }));

  test('has no sample outside its bounds or nearer than its nearest point', () =>
    holds(points, point, (data, target) => {
      const curve = make(data);
      const [samples, { min, max }] = [samplePoints(curve, 300), bounds(curve)];
      expect(
        samples.every((p) =>
          p.every((value, axis) => value >= min[axis] - 1e-9 && value <= max[axis] + 1e-9),
        ),
      ).toBe(true);
      expect(nearest(curve, target).distance).toBeLessThanOrEqual(
        Math.min(...samples.map((p) => distance(p, target))) + 1e-9,
      );
    }));

  test('finds its own points, and inverts its arc length', () =>
    holds(points, share, (data, u) => {
      const curve = make(data);
      expect(nearest(curve, curve.at(within(curve, u))).distance).toBeLessThan(1e-9);
      const length = u * arcLength(curve);
      expectClose(arcLength(curve, curve.domain[0], parameterAtLength(curve, length)), length);
    }));
});
