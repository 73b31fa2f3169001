import { describe, expect, test } from 'vitest';
import joinLocks from '../../../src/course/subdivision/figures/bezier-join-locks.ts';
import construction from '../../../src/course/subdivision/figures/casteljau-construction.ts';
import cut from '../../../src/course/subdivision/figures/casteljau-split.ts';
import clipping from '../../../src/course/subdivision/figures/hull-clipping.ts';
import untilFlat from '../../../src/course/subdivision/figures/subdivide-until-flat.ts';
import halving from '../../../src/course/subdivision/figures/subdivision-depth.ts';
import { drive } from '../../support/drive.ts';

type View = ReturnType<typeof drive>;
const numbers = (view: View): number[] => view.values().map(Number);
/** The numbers that follow the value of the figure's slider. */
const results = (view: View): number[] => numbers(view).slice(1);
const near = (values: number[], digits = 6): unknown[] =>
  values.map((value) => expect.closeTo(value, digits));

describe('the construction', () => {
  test('shows the six averages of the worked example', () => {
    expect(results(drive(construction))).toEqual([0, 2, 3, 5, 7, 3, 1.5, 3.5, 5, 4, 3.25, 3.75]);
  });

  test('reveals a round at a time', () => {
    const view = drive(construction, { rounds: 0 });
    expect(results(view)).toEqual([]);
    view.press('Next');
    expect(results(view)).toEqual([0, 2, 3, 5, 7, 3]);
  });
});

test('a cut takes the first and last points of each round, wherever the parts are drawn', () => {
  const expected = [0, 0, 1.5, 3.25, 0, 2, 3.5, 3.75, 3.25, 5, 7, 8, 3.75, 4, 3, 0];
  for (const apart of [false, true]) expect(results(drive(cut, { apart }))).toEqual(expected);
});

test('a cut can keep its new points back', () => {
  expect(results(drive(cut, { polygons: false }))).toEqual([]);
});

describe('halving', () => {
  test('can keep the deeper levels back', () => {
    expect(drive(halving, { depth: 0, ahead: false }).text()).not.toContain('0.427');
    expect(drive(halving, { depth: 2, ahead: false }).text()).toContain('flatness of at most 0.427');
  });

  test('comes to divide the flatness by about 4', () => {
    const shown = results(drive(halving));
    expect(shown.slice(0, 3)).toEqual([0, 1, 6]);
    expect(shown.at(-1)).toBeCloseTo(4, 0);
  });

  test("beats as many equal steps on the hook, with SciPy's gaps", () => {
    expect(results(drive(untilFlat))).toEqual(near([4, 0.1136, 4, 0.3876], 3));
  });

  test('keeps the gap within the tolerance, on an S whose middle is on its chord too', () => {
    const bend = {
      points: [
        [0, 0],
        [3, 6],
        [6, 0],
        [9, 6],
      ],
    };
    for (const props of [{}, bend])
      for (const tolerance of [0.5, 0.1, 0.02, 0.01]) {
        const [lines, gap] = results(drive(untilFlat, { ...props, tolerance }));
        expect(lines).toBeGreaterThan(1);
        expect(gap).toBeLessThanOrEqual(tolerance);
      }
  });
});

describe('clipping', () => {
  test('keeps part of a curve whose control points are all outside', () => {
    expect(results(drive(clipping))).toEqual([2, 0.5, 2, 0.25, 2, 0.25]);
  });

  test('leaves one short undecided piece at each crossing', () => {
    expect(results(drive(clipping, { depth: 6 })).slice(4)).toEqual([2, 2 / 64]);
  });

  test('must halve to drop a curve whose hull holds the window', () => {
    const under = { centre: [4.25, 2.5], reach: [1.5, 1] };
    expect(results(drive(clipping, { ...under, depth: 0 }))).toEqual([0, 0, 0, 0, 1, 1]);
    expect(results(drive(clipping, { ...under, depth: 3 }))).toEqual([0, 0, 4, 1, 0, 0]);
  });

  test('has a window that cannot be turned inside out', () => {
    const view = drive(clipping);
    view.handle('Corner').move([0, 7]);
    expect(view.session.state.reach).toEqual([0.25, 0.25]);
    expect(() => drive(clipping, { reach: [0, 1] })).toThrow(/reach/);
  });
});

describe('the join', () => {
  test.each([
    [[6, 2], 'C1 and G1'],
    [[8, 1], 'G1, not C1'],
    [[1, 4.5], 'a cusp'],
    [[1, 5], 'a corner'],
  ])('with b4 at %j is %s', (to, headline) => {
    const view = drive(joinLocks);
    view.handle('B4').move(to);
    expect(view.description()).toContain(headline);
  });

  test('keeps the outgoing speed under the G¹ lock', () => {
    expect(numbers(drive(joinLocks, { lock: 'G1' }))).toEqual(near([6, -3, 6 * Math.SQRT2, -3 * Math.SQRT2]));
  });

  test('mirrors either neighbour under the C¹ lock, and carries both with the join', () => {
    const view = drive(joinLocks, { lock: 'C1' });
    view.handle('B4').move([5, 4]);
    expect(numbers(view)).toEqual(near([3, 3, 3, 3]));
    view.handle('B3').move([5, 2]);
    expect(view.handle('B2').at).toEqual([4, 1]);
    view.handle('B2').move([3, 2]);
    expect(view.handle('B4').at).toEqual([7, 2]);
  });
});
