import { expect, test } from 'vitest';
import figure from '../../../src/course/blending-functions/figures/hermite-weighted-sum.ts';
import goal from '../../../src/course/blending-functions/goals/hermite-lower-middle.ts';
import { faultAfterKeys } from '../../support/drive.ts';

const faultAfter = (keys, props = {}) => faultAfterKeys(goal, figure, props, keys);

test('is not met at the start', () => {
  expect(faultAfter([])).toContain('moved by (0, 0)');
});

test('is met when m0 − m1 drops by 8, give or take a step', () => {
  expect(
    faultAfter([
      ['M0', [0, -1], 16],
      ['M1', [0, 1], 16],
    ]),
  ).toBeUndefined();
  expect(
    faultAfter([
      ['M0', [0, -1], 21],
      ['M1', [0, 1], 12],
    ]),
  ).toBeUndefined();
});

test('refuses too short a drag, both tangents lowered, and a moved end', () => {
  expect(
    faultAfter([
      ['M0', [0, -1], 16],
      ['M1', [0, 1], 12],
    ]),
  ).toContain('should move');
  expect(
    faultAfter([
      ['M0', [0, -1], 2],
      ['M1', [0, -1], 2],
    ]),
  ).toContain('moved by (0, 0)');
  expect(faultAfter([['P1', [0, -1], 8]])).toContain('only the tangents');
});
