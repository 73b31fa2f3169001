import { expect, test } from 'vitest';
import { differenceTable, stepByDifferences } from '../../../src/engine/teaching/forward-differences.ts';
import { bezier, polynomialCurve } from '../../../src/engine/index.ts';
import { expectClose, written } from '../../support/close.ts';

test('the differences of t³ are exact', () => {
  expect(written(differenceTable([1, 0, 0, 0], 2))).toBe('0 1/8 3/4 3/4; 1/8 7/8 3/2 3/4; 1 19/8 9/4 3/4');
});

test.each([1, 7, 1000])('%d steps stay on the curve', (steps) => {
  const curve = polynomialCurve([
    [2, -3, 5, 1],
    [-1, 4, 0, 2],
  ]);
  const times = Array.from({ length: steps + 1 }, (_, i) => i / steps);
  const wanted = times.map((t) => [2 * t ** 3 - 3 * t ** 2 + 5 * t + 1, -(t ** 3) + 4 * t ** 2 + 2]);
  expectClose(stepByDifferences(curve, steps), wanted);
});

test('bad arguments are named', () => {
  expect(() => differenceTable([1, 2], 4)).toThrow(/^coefficients/);
  expect(() => differenceTable([1, 2, 3, 4], 0)).toThrow(/^steps/);
  expect(() => stepByDifferences(bezier([[0], [1]]), 4)).toThrow(/^curve/);
  expect(() => stepByDifferences(bezier([[0], [1], [2], [3]]), 1.5)).toThrow(/^steps/);
});
