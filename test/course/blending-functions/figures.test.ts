import { describe, expect, test } from 'vitest';
import misprints from '../../../src/course/blending-functions/figures/hermite-misprints.ts';
import oneWeight from '../../../src/course/blending-functions/figures/hermite-one-weight.ts';
import transform from '../../../src/course/blending-functions/figures/hermite-transform.ts';
import velocitySum from '../../../src/course/blending-functions/figures/hermite-velocity-sum.ts';
import weightedSum from '../../../src/course/blending-functions/figures/hermite-weighted-sum.ts';
import { drive } from '../../support/drive.ts';

const TIMES = [0, 0.2, 0.5, 0.85, 1];
const numbers = (view) => view.values().map(Number);
const near = (values) => values.map((value) => expect.closeTo(value, 8));

describe('hermite-weighted-sum', () => {
  test.each(TIMES)('shows the four blending functions at t = %s', (t) => {
    const shown = numbers(drive(weightedSum, { t }));
    expect([1, 4, 7, 10].map((i) => shown[i])).toEqual(
      near([2 * t ** 3 - 3 * t ** 2 + 1, -2 * t ** 3 + 3 * t ** 2, t ** 3 - 2 * t ** 2 + t, t ** 3 - t ** 2]),
    );
  });

  test('the point at half time follows p₁ half of the way', () => {
    const view = drive(weightedSum, { t: 0.5, p1: [2, 8], m1: [4, 0], arrows: false, weights: false });
    expect(view.description()).toContain('(−1.5, 5.75)');
  });

  test('has four terms that add up to the point, before and after a drag', () => {
    const view = drive(weightedSum, { t: 0.5 });
    expect(numbers(view).slice(1)).toEqual(
      near([0.5, -2, 1, 0.5, 1, 2, 0.125, 0, 0.75, -0.125, -0.5, 0.5, -1.5, 4.25]),
    );
    view.handle('P1').move([4, 6]);
    expect(numbers(view).slice(-2)).toEqual(near([-0.5, 5.25]));
  });
});

describe('hermite-one-weight', () => {
  test('has the identity as its table of end values and slopes', () => {
    expect(drive(oneWeight).values().join('')).toBe('1000010000100001');
  });

  test('measures the change from the chosen datum', () => {
    const view = drive(oneWeight, { datum: 'm1' });
    view.handle('V').move([7, 1]);
    expect(view.description()).toContain('Adding (−1, 2.5) to m1');
    expect(view.description()).toContain('are (0, 0, 0, 1)');
  });
});

describe('hermite-misprints', () => {
  test.each([
    ['none', [-4, 2, 2, 4, 0, 6, 4, -4], 'All 4 hold'],
    ['weight', [-4, 8, 2, 4, 0, 0, 4, -10], '3 of 4 fail'],
    ['powers', [0, 0, 6, 2, 0, 6, 4, -4], '2 of 4 fail'],
  ])('tests the four conditions with misprint %s', (misprint, ends, outcome) => {
    const view = drive(misprints, { misprint });
    expect(numbers(view)).toEqual(near(ends));
    expect(view.text()).toContain(outcome);
  });

  test('says so when the data hides the misprint', () => {
    const view = drive(misprints, { misprint: 'powers' });
    view.handle('P0').move([0, 0]);
    expect(view.text()).toContain('hides the misprint');
  });
});

describe('hermite-velocity-sum', () => {
  test.each(TIMES)('shows the derivative weights at t = %s', (t) => {
    expect(numbers(drive(velocitySum, { t })).slice(1, 5)).toEqual(
      near([6 * t ** 2 - 6 * t, -6 * t ** 2 + 6 * t, 3 * t ** 2 - 4 * t + 1, 3 * t ** 2 - 2 * t]),
    );
  });

  test('is off by p₀ when T′ ends in 1', () => {
    expect(numbers(drive(velocitySum, { misprint: true })).slice(-4)).toEqual(near([8, 2.5, 4, 4.5]));
  });

  test('hurrying at the ends slows the middle', () => {
    const view = drive(velocitySum, { p0: [-1, 2], p1: [3, 2], m0: [0, 2], m1: [0, -2] });
    expect(view.description()).toContain('is (6, 0)');
    view.set({ m0: [4, 2], m1: [4, -2] });
    expect(view.description()).toContain('is (4, 0)');
  });

  test('explains a velocity of zero', () => {
    const view = drive(velocitySum, { t: 0 });
    view.handle('M0').move([-4, 2]);
    expect(view.text()).toContain('at rest');
  });
});

describe('hermite-transform', () => {
  test('turns all four columns and shifts only the points', () => {
    expect(numbers(drive(transform))).toEqual(near([7, 7, -4, -1, -3, 3, 1, 2]));
    const turned = drive(transform, { angle: 90 });
    expect(numbers(turned)).toEqual(near([8, 2, -1, -2, 2, 2, -4, -1]));
    expect(turned.text()).toContain('Same shape');
  });

  test('bends the curve when the tangents are shifted, unless the shift is zero', () => {
    const view = drive(transform, { shiftTangents: true });
    expect(numbers(view)).toEqual(near([7, 7, 1, 4, -3, 3, 1, 2]));
    expect(view.text()).toContain('Bent');
    view.handle('V').move([0, 0]);
    expect(view.text()).toContain('Same shape');
  });
});
