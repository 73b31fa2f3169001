import { readFileSync } from 'node:fs';
import { runInThisContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import forwardBlowUp from '../../../src/course/natural-spline/figures/forward-blow-up.ts';
import freeEndSlopes from '../../../src/course/natural-spline/figures/free-end-slopes.ts';
import mendTheJoins from '../../../src/course/natural-spline/figures/mend-the-joins.ts';
import solver from '../../../src/course/natural-spline/figures/natural-spline.ts';
import splineReach from '../../../src/course/natural-spline/figures/spline-reach.ts';
import { drive } from '../../support/drive.ts';

const NATURAL = '23/28 9/4 19/14 3/2 11/4 3/4 37/14 -3/2 47/28 -15/4';
const CLAMPED = '1 0 37/28 57/28 19/7 6/7 79/28 -69/28 1 0';

type View = ReturnType<typeof drive>;
const shown = (view: View): string => view.values().join(' ');
const numbers = (view: View): number[] => view.values().map(Number);
const near = (values: number[], digits = 5): unknown[] =>
  values.map((value) => expect.closeTo(value, digits));

describe('mending the joins', () => {
  const jumps = (view: View): number[] =>
    [...view.description().matchAll(/([\d.]+) at p/g)].map(([, size]) => Number(size));

  test("starts with Catmull-Rom's jumps", () => {
    const view = drive(mendTheJoins);
    expect(jumps(view)).toEqual(near([3, Math.sqrt(8), 5], 2));
    for (const label of ['3.00', '2.83', '5.00']) expect(view.text()).toContain(label);
  });

  test('closing one jump opens the one next door by a quarter as much', () => {
    const view = drive(mendTheJoins);
    view.press('Mend p1');
    const [first, second] = jumps(view);
    expect(first).toBe(0);
    view.press('Mend p2');
    expect(jumps(view).slice(0, 2)).toEqual(near([second / 4, 0], 2));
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

  test('raising the first slope by 4 lowers the second by 15/14', () => {
    const view = drive(freeEndSlopes, { startSlope: [3, -2], acceleration: false });
    expect(shown(view)).toContain('3 -2 23/28 73/28');
    view.set({ startSlope: [3, 2] });
    expect(shown(view)).toContain('3 2 23/28 43/28');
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

describe('the stepped solver', () => {
  const count = (view: View, kind: RegExp): number =>
    view.parts().filter(({ attributes }) => kind.test(String(attributes.class))).length;
  const unknown = (view: View): number => view.text().split('?').length - 1;
  const segments = (view: View): number =>
    view
      .parts()
      .filter(({ attributes }) => attributes.class === 'stroke thick')
      .flatMap(({ attributes }) => String(attributes.d).match(/C/g) ?? []).length;

  test.each([
    [0, 0, 0],
    [4, 0, 0],
    [5, 1, 0],
    [6, 2, 1],
    [8, 4, 3],
    [9, 5, 4],
  ])('after %i steps it shows %i slopes and %i segments', (step, slopes, drawn) => {
    const view = drive(solver, { stepped: true, step });
    expect([5 - unknown(view), count(view, /^glyph/), segments(view)]).toEqual([slopes, slopes, drawn]);
    expect(`${shown(view)} ${view.description()}`.includes('23/28')).toBe(step === 9);
  });

  test('knows clamped slopes from the start', () => {
    const view = drive(solver, { stepped: true, ends: 'clamped' });
    expect([unknown(view), segments(view)]).toEqual([3, 0]);
    view.set({ step: 8 });
    expect([unknown(view), segments(view)]).toEqual([0, 4]);
  });

  test('past the last step, it shows the first system with its solution, and Back hides a slope', () => {
    const view = drive(solver, { stepped: true, step: 23 });
    expect(view.values()).toEqual(drive(solver).values());
    view.press('Back');
    expect(unknown(view)).toBe(1);
  });

  test('stays solved when points are added', () => {
    const view = drive(solver, { stepped: true, step: 9 });
    for (let i = 0; i < 7; i++) view.press('Add point');
    expect([unknown(view), segments(view)]).toEqual([0, 11]);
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
