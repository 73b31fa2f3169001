import { expect, test } from 'vitest';
import figure from '../../../src/course/hermite-matrix/figures/hermite-segment.ts';
import goal from '../../../src/course/hermite-matrix/goals/hermite-parabola.ts';
import { faultAfterKeys } from '../../support/drive.ts';

const faultAfter = (keys, props = { p0: [0, 0], p1: [2, 1], m0: [-1, 3], m1: [4, -2] }) =>
  faultAfterKeys(goal, figure, props, keys);

test('is not met at the start', () => {
  expect(faultAfter([])).toContain('(−1, −1)');
});

test('is met when the tangents add up to twice the gap', () => {
  expect(
    faultAfter([
      ['M0', [1, 0], 4],
      ['M1', [0, 1], 4],
    ]),
  ).toBeUndefined();
  expect(
    faultAfter([
      ['M0', [1, 0], 8],
      ['M1', [-1, 1], 4],
    ]),
  ).toBeUndefined();
});

test('refuses a near miss, a straight segment and a collapsed one', () => {
  expect(
    faultAfter([
      ['M0', [1, 0], 3],
      ['M1', [0, 1], 4],
    ]),
  ).toContain('still');
  expect(faultAfter([], { p0: [0, 0], p1: [2, 1], m0: [4, 2], m1: [0, 0] })).toContain('straight');
  expect(
    faultAfter([
      ['P1', [-1, 0], 8],
      ['P1', [0, -1], 4],
    ]),
  ).toContain('too close');
});
