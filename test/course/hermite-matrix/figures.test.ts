import { describe, expect, test } from 'vitest';
import { LAYOUTS } from '../../../src/engine/index.ts';
import inSpace from '../../../src/course/hermite-matrix/figures/hermite-in-space.ts';
import inversion from '../../../src/course/hermite-matrix/figures/hermite-inversion.ts';
import mixed from '../../../src/course/hermite-matrix/figures/hermite-mixed-layouts.ts';
import segment from '../../../src/course/hermite-matrix/figures/hermite-segment.ts';
import tangents from '../../../src/course/hermite-matrix/figures/hermite-tangents.ts';
import invent from '../../../src/course/hermite-matrix/figures/invent-a-basis.ts';
import { drive } from '../../support/drive.ts';

const HERMITE = {
  columns: '2 -3 0 1 -2 3 0 0 1 -2 1 0 1 -1 0 0',
  rows: '2 -2 1 1 -3 3 -2 -1 0 0 1 0 1 0 0 0',
  ascending: '1 0 0 0 0 1 0 0 -3 -2 3 -1 2 1 -2 1',
};
const CONDITIONS = '0 1 0 3 0 1 0 2 0 1 1 1 1 1 0 0';
const numbers = (view: ReturnType<typeof drive>): string => view.values().join(' ');

describe('hermite-segment', () => {
  test.each(LAYOUTS)('shows the %s matrix', (layout) => {
    expect(numbers(drive(segment, {}, layout))).toContain(HERMITE[layout]);
  });

  test('shows G, M, C and Q(1/2) of the worked example', () => {
    expect(numbers(drive(segment))).toContain(
      `2.875 2.375 1 5 1 2 1 2 4 -3 ${HERMITE.columns} -5 8 1 1 -1 -2 4 1`,
    );
  });

  test('with tangents equal to the gap, a quarter of the time covers a quarter of the way', () => {
    expect(drive(segment, { m0: [4, 1], m1: [4, 1], t: 0.25 }).description()).toContain('at (2, 1.25)');
  });

  test('tangents equal to the gap leave a straight line', () => {
    const view = drive(segment, { p1: [4, 2] });
    view.handle('M0').move([4, 2]);
    view.handle('M1').move([7, 3]);
    expect(view.description()).toContain('(0, 0, 3, 1) for x and (0, 0, 1, 1) for y');
  });
});

describe('hermite-in-space', () => {
  test('shows a 3 × 4 G and C, with the same M', () => {
    expect(numbers(drive(inSpace))).toBe(
      `1 5 1 2 1 2 4 -3 0 3 1 -1 ${HERMITE.columns} -5 8 1 1 -1 -2 4 1 -6 8 1 0`,
    );
  });

  test('on the floor, it has the matrices of the plane segment', () => {
    expect(numbers(drive(inSpace, { lift: 0 }))).toBe(
      `1 5 1 2 1 2 4 -3 ${HERMITE.columns} -5 8 1 1 -1 -2 4 1`,
    );
  });

  test.each(LAYOUTS)('shows the %s matrix', (layout) => {
    expect(numbers(drive(inSpace, {}, layout))).toContain(HERMITE[layout]);
  });

  test('a drag off the floor lifts only the datum that is dragged', () => {
    const view = drive(inSpace, { lift: 0, turn: 0, tilt: 0 });
    const [x, y] = view.handle('M1').at;
    view.handle('M1').move([x + 1, y + 2]);
    expect(view.description()).toContain(
      'from (1, 1, 0) to (5, 2, 0), with tangents (1, 4, 0) and (3, −3, 2)',
    );
  });
});

describe('hermite-tangents', () => {
  test.each([
    [0, 'from rest to rest'],
    [1, '5 at the start, 4 at half time and 5 at the end'],
    [3, 'falls to 0 at t = 0.5'],
    [5, '25 at the start, 4 at half time'],
  ])('a stretch of %d', (stretch, words) =>
    expect(drive(tangents, { stretch }).description()).toContain(words),
  );

  test('a zero tangent can be pulled out again', () => {
    const view = drive(tangents, { stretch: 0 });
    view.handle('M0').move([1, 1]);
    expect(view.description()).toContain('tangents (4, 4)');
  });
});

describe('hermite-inversion', () => {
  const half = (values: string[], side: number): string =>
    values.filter((_, i) => Math.floor((i % 8) / 4) === side).join(' ');

  test('starts from the conditions, swaps once and ends after seven steps', () => {
    const view = drive(inversion);
    expect(half(view.values().slice(0, 32), 0)).toBe(CONDITIONS);
    view.press('Next');
    expect(view.description()).toContain('step 1 of 7. Swap rows 1 and 4');
    view.set({ step: 7 });
    expect(view.description()).toContain('determinant is −1');
  });

  test.each(LAYOUTS)('ends with the %s matrix on the right', (layout) => {
    expect(half(drive(inversion, { step: 16 }, layout).values().slice(-32), 1)).toBe(HERMITE[layout]);
  });
});

describe('hermite-mixed-layouts', () => {
  test('the rows matrix in G·M·T starts at p0 − p1', () => {
    expect(drive(mixed).text()).toContain('Q(0) = p0 − p1');
    expect(drive(mixed).description()).toContain('curve from (−2, −1) to (−5, −2)');
  });

  test('only matching layouts reach the end points', () => {
    for (const copiedFrom of LAYOUTS) {
      for (const usedIn of LAYOUTS) {
        const description = drive(mixed, { copiedFrom, usedIn }).description();
        expect(description.includes('curve from (1, 0) to (3, 1)')).toBe(copiedFrom === usedIn);
      }
    }
  });
});

describe('invent-a-basis', () => {
  test('rebuilds the Hermite and forward matrices', () => {
    expect(numbers(drive(invent, { orders: [0, 0, 1, 1], times: [0, 1, 0, 1] }))).toBe(
      `${CONDITIONS} ${HERMITE.columns}`,
    );
    expect(numbers(drive(invent, { orders: [0, 1, 2, 0], times: [0, 0, 0, 1] }))).toContain(
      '-1 0 0 1 -1 0 1 0 -1/2 1/2 0 0 1 0 0 0',
    );
  });

  test.each([
    [[0, 0, 0, 0], [0, 0.5, 0.5, 1], 'Q(1/2) is given twice'],
    [[1, 1, 2, 2], [0, 1, 0, 1], 'No position is given'],
    [[0, 1, 1, 2], [0, 0, 1, 0.5], 'Q′′(1/2) = −Q′(0) + Q′(1)'],
  ])('says why %j at %j is singular', (orders, times, why) => {
    expect(drive(invent, { orders, times }).description()).toContain(why);
  });

  test('an arrow’s tip lands where it is dragged, and the given points stay', () => {
    const view = drive(invent, { orders: [0, 0, 1, 0], times: [0, 0.5, 0.25, 1] });
    view.handle('G2').move([3, 2]);
    const near = (point: number[]): unknown[] => point.map((coordinate) => expect.closeTo(coordinate, 9));
    expect(view.handle('G2').at).toEqual(near([3, 2]));
    expect(view.handle('G1').at).toEqual(near([4, 0.5]));
  });
});
