import { readFileSync } from 'node:fs';
import { runInThisContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import forwardBlowUp from '../../src/figures/through-the-points/forward-blow-up.ts';
import freeEndSlopes from '../../src/figures/through-the-points/free-end-slopes.ts';
import mendTheJoins from '../../src/figures/through-the-points/mend-the-joins.ts';
import solver from '../../src/figures/through-the-points/natural-spline.ts';
import splineReach from '../../src/figures/through-the-points/spline-reach.ts';
import { drive } from '../support/drive.ts';

const NATURAL = '23/28 9/4 19/14 3/2 11/4 3/4 37/14 -3/2 47/28 -15/4';
const CLAMPED = '1 0 37/28 57/28 19/7 6/7 79/28 -69/28 1 0';

type View = ReturnType<typeof drive>;
const shown = (view: View): string => view.values().join(' ');
const numbers = (view: View): number[] => view.values().map(Number);
const near = (values: number[], digits = 5): unknown[] =>
  values.map((value) => expect.closeTo(value, digits));

describe('mending the joins', () => {
  test("starts with Catmull-Rom's jumps", () => {
    expect(numbers(drive(mendTheJoins))).toEqual(near([3, Math.sqrt(8), 5]));
  });

  test('closing one jump opens the one next door by a quarter as much', () => {
    const view = drive(mendTheJoins);
    view.press('Mend p1');
    const [first, second] = numbers(view);
    expect(first).toBe(0);
    view.press('Mend p2');
    expect(numbers(view).slice(0, 2)).toEqual(near([second / 4, 0]));
  });

  test('a few rounds close them all', () => {
    const view = drive(mendTheJoins);
    for (let round = 0; round < 5; round++) for (const i of [1, 2, 3]) view.press(`Mend p${i}`);
    expect(view.text()).toContain('Every jump is gone');
  });
});

describe('the free end slopes', () => {
  test('shows the 3×5 system, with the inner slopes that the ends decide', () => {
    const view = drive(freeEndSlopes, { startSlope: [1, 0], endSlope: [1, 0] });
    expect(shown(view)).toContain(`1 4 1 0 0 0 1 4 1 0 0 0 1 4 1 ${CLAMPED} 9 9 15 3 15 -9`);
  });

  test('dragging can bring both end accelerations close to zero', () => {
    const view = drive(freeEndSlopes);
    const corner = view.handle('M4').placeAt([1, 1]);
    expect(corner[0]).toBeGreaterThanOrEqual(9.75);
    expect(corner[1]).toBeLessThanOrEqual(-3.75);
    view.handle('M0').move([0.75, 2.25]);
    view.handle('M4').move([9.75, -3.75]);
    expect(numbers(view).slice(-4)).toEqual(near([0, 0, 0, 0], 0));
  });
});

describe('the solver', () => {
  test('finds the natural and the clamped slopes', () => {
    expect(shown(drive(solver))).toContain(NATURAL);
    expect(shown(drive(solver, { ends: 'clamped' }))).toContain(CLAMPED);
  });

  test('has the pivots on its diagonal after four steps, and is solved after nine', () => {
    expect(shown(drive(solver, { step: 4 }))).toContain(
      '2 1 0 0 0 0 7/2 1 0 0 0 0 26/7 1 0 0 0 0 97/26 1 0 0 0 0 168/97',
    );
    expect(drive(solver, { step: 9 }).text()).toContain('Solved.');
  });

  test("agrees with the lesson's code", () => {
    const lesson = readFileSync('content/through-the-points/natural-spline.mdx', 'utf8');
    const solve = runInThisContext(`(${lesson.match(/<Solution>\s*```js\n(.*?)```/s)?.[1]})`);
    const slopes = solve([0, 1, 1, 1, 1], [2, 4, 4, 4, 2], [1, 1, 1, 1, 0], [6, 9, 3, -9, -9]);
    expect(slopes).toEqual(near([9 / 4, 3 / 2, 3 / 4, -3 / 2, -15 / 4]));
  });
});

describe('reach', () => {
  test("gives SciPy's movements, Catmull-Rom's before the natural spline's in each row", () => {
    expect(numbers(drive(splineReach))).toEqual(
      near([1, 1.00649, 1, 1, 0.07407, 0.12689, 0.034, 0.00912, 0.00248, 0.00079], 4),
    );
  });

  test('a middle point moves four segments of one, and all of the other', () => {
    expect(drive(splineReach, { moved: 3 }).description()).toContain(
      '4 segments of the Catmull-Rom spline and 7 of the natural',
    );
  });
});

describe('the forward method', () => {
  test('multiplies the nudge by 2, 7, 26, 97, 362 and 1351', () => {
    const errors = [
      0.01,
      0.02,
      2,
      0.07,
      7 / 2,
      0.26,
      26 / 7,
      0.97,
      97 / 26,
      3.62,
      362 / 97,
      13.51,
      1351 / 362,
    ];
    expect(numbers(drive(forwardBlowUp)).slice(1)).toEqual(near(errors));
  });

  test('is the natural spline without a nudge, until a point moves', () => {
    const view = drive(forwardBlowUp, { nudge: 0 });
    expect(view.text()).toContain('the two curves agree');
    view.handle('P1').move([2, 1.1]);
    expect(view.text()).toContain('1351 times');
  });
});
