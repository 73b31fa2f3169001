import { describe, expect, test } from 'vitest';
import bump from '../../../src/course/b-splines/figures/bspline-bump.ts';
import reach from '../../../src/course/b-splines/figures/bspline-reach.ts';
import refinement from '../../../src/course/b-splines/figures/bspline-refinement.ts';
import repeats from '../../../src/course/b-splines/figures/bspline-repeats.ts';
import wrongLayout from '../../../src/course/b-splines/figures/bspline-wrong-layout.ts';
import families from '../../../src/course/b-splines/figures/four-families.ts';
import { drive } from '../../support/drive.ts';

const near = (numbers: number[]): unknown[] => numbers.map((number) => expect.closeTo(number, 6));
const shown = (view: ReturnType<typeof drive>): number[] => view.values().map(Number);

describe('the reach of a point', () => {
  test('shows the weights at a knot and between knots', () => {
    expect(shown(drive(reach, { s: 2 })).slice(-4)).toEqual(near([1 / 6, 4 / 6, 1 / 6, 0]));
    expect(shown(drive(reach, { s: 2.5 })).slice(-4)).toEqual(near([1 / 48, 23 / 48, 23 / 48, 1 / 48]));
  });

  test('is four segments, or fewer near an end', () => {
    [1, 2, 3, 4, 4, 3, 2, 1].forEach((segments, chosen) =>
      expect(drive(reach, { chosen }).text()).toMatch(new RegExp(`reaches ${segments} segments? of 5`)),
    );
  });

  test('is a named bar for every point, so that colour is not the only cue', () => {
    expect(drive(reach, { show: 'all' }).text()).toContain('The reach of each point');
    const labels = drive(reach, { show: 'all' })
      .parts()
      .filter(({ tag, attributes }) => tag === 'text' && attributes['data-link'] !== undefined);
    expect(labels).toHaveLength(8 + 8);
  });

  test('is hidden until a point is dragged', () => {
    const view = drive(reach, { detail: 'curve' });
    expect(view.text()).not.toContain('Elsewhere');
    view.handle('P1').move([2, 1]);
    expect(view.description()).toContain('p1 reaches 2 segments of 5, from t = 1 to 3');
  });

  test('leaves the curve beyond it alone', () => {
    const view = drive(reach, { chosen: 0 });
    const before = view.description();
    view.handle('P0').move([5, 5]);
    expect(view.description()).toBe(before);
  });
});

test('only a = −3 and k = 1/6 finish the bump', () => {
  expect(drive(bump).text()).toContain('jumps from 0.6 to −0.6');
  expect(drive(bump, { c: -3 }).text()).toContain('sum to 1.2,');
  expect(drive(bump, { c: -3, divisor: 6 }).text()).toContain('The B-spline');
});

test.each([0, 0.5, 1])('at u = %s the rows matrix sums to (u² + 4u + 1)/6, and ours to 1', (t) => {
  expect(shown(drive(wrongLayout, { t })).at(-1)).toBeCloseTo((t * t + 4 * t + 1) / 6, 6);
  expect(shown(drive(wrongLayout, { t, matrix: 'columns' })).at(-1)).toBe(1);
});

test('a doubled point is missed, and a tripled one is reached at rest', () => {
  const views = [1, 2, 3].map((copies) => drive(repeats, { copies }));
  expect(views.flatMap(shown)).toEqual(near([2, 1 / 4, 0]));
  expect(views[1].text()).toContain('Misses it');
  expect(views[1].text()).toContain('misses by 0.25');
  expect(views[2].text()).toContain('Reaches it');
  expect(drive(repeats, { copies: 3, ends: true }).description()).toMatch(/weighs most is 0\.$/);
});

test('each round of refinement doubles a loop’s points and quarters the gap', () => {
  const points = [
    [0, 0],
    [6, 0],
    [6, 6],
    [0, 6],
  ];
  const view = drive(refinement, { points, rounds: 3 });
  expect(shown(view)).toEqual(near([1, 4, 16, 64].map((divisor) => Math.SQRT2 / divisor)));
  expect(view.description()).toContain('32 control points');
  expect(drive(refinement, { points, closed: false }).description()).toContain('5 control points');
});

test('only the natural spline lets a point move every segment', () => {
  expect(drive(families).description()).toContain(
    'Bézier, 1 of 2; Catmull-Rom, 3 of 6; Natural, 6 of 6; B-spline, 2 of 4',
  );
});
