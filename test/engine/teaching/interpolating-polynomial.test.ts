import { describe, expect, test } from 'vitest';
import { interpolatingPolynomial } from '../../../src/engine/teaching/interpolating-polynomial.ts';

describe('interpolatingPolynomial', () => {
  test.each([2, 3, 4, 9, 13])('passes through %i points in space', (length) => {
    const points = Array.from({ length }, (_, i) => [Math.sin(3 * i), i % 3, -i]);
    const curve = interpolatingPolynomial(points);
    expect([curve.degree, curve.segmentCount, ...curve.domain]).toEqual([length - 1, 1, 0, length - 1]);
    points.forEach((point, i) => point.forEach((x, axis) => expect(curve.at(i)[axis]).toBeCloseTo(x, 8)));
  });

  test('recovers t³ − 2t and its slope from uneven knots', () => {
    const knots = [-2, -0.5, 1, 1.5, 4];
    const curve = interpolatingPolynomial(
      knots.map((t) => [t ** 3 - 2 * t]),
      { knots },
    );
    expect(curve.at(3)[0]).toBeCloseTo(21, 10);
    expect(curve.derivative(3)[0]).toBeCloseTo(25, 10);
  });

  test('matches the product formula for one raised point', () => {
    const curve = interpolatingPolynomial([0, 0, 0, 0, 1, 0, 0, 0, 0].map((y) => [y]));
    expect(curve.at(0.5)[0]).toBeCloseTo(-32175 / 16384, 10);
  });

  test('names a bad argument', () => {
    expect(() => interpolatingPolynomial([])).toThrow(/^points must hold at least 2/);
    expect(() => interpolatingPolynomial([[1]])).toThrow(/^points must hold at least 2/);
    expect(() => interpolatingPolynomial([[1], [NaN]])).toThrow(/^points\[1\]\[0\]/);
    expect(() => interpolatingPolynomial([[1], [1, 2]])).toThrow(/^points\[1\] has dimension/);
    expect(() => interpolatingPolynomial([[1], [2]], { knots: [1, 1] })).toThrow(/^knots must increase/);
  });
});
