// Expected values are from SymPy.
import { describe, expect, test } from 'vitest';
import { HILL } from '../../../src/course/surfaces/figures/_patch.ts';
import bicubicPatch from '../../../src/course/surfaces/figures/bicubic-patch.ts';
import bilinearPatch from '../../../src/course/surfaces/figures/bilinear-patch.ts';
import differenceTable from '../../../src/course/surfaces/figures/difference-table.ts';
import normalUses from '../../../src/course/surfaces/figures/patch-normal-uses.ts';
import patchProbe from '../../../src/course/surfaces/figures/patch-probe.ts';
import patchSweep from '../../../src/course/surfaces/figures/patch-sweep.ts';
import patchWires from '../../../src/course/surfaces/figures/patch-wires.ts';
import { placed } from '../../../src/kit/view/labels.ts';
import { expectClose } from '../../support/close.ts';
import { drive, textOf } from '../../support/drive.ts';

type View = ReturnType<typeof drive>;

const numbers = (view: View): number[] => view.values().map(Number);
/** The colour of each facet. */
const facets = (view: View): string[] =>
  view
    .parts()
    .flatMap(({ attributes, children }) => (attributes.class === 'facets' ? children : []))
    .flatMap(({ attributes: { d, color } }) => d.match(/z/g).map(() => color));
/** In percent, from the red of the ramp between shadow and full light. */
const lights = (view: View): number[] =>
  facets(view).map((colour) => (100 * (Number(/\d+/.exec(colour)?.[0]) - 18)) / (217 - 18));
const labels = (view: View): string[] =>
  view
    .parts()
    .filter(({ tag }) => tag === 'text')
    .map(textOf);
const FLAT = HILL.map((row) => row.map(([x, y]) => [x, y, 0]));
const HERMITE_HEIGHTS = [0, 0, 6, 3, 2, 1, -3, -6, 3, -3, 9, -36, 6, 0, -45, 0];

describe('bilinear-patch', () => {
  test('is a lerp of lerps, with s along a rail', () => {
    const view = drive(bilinearPatch, { heights: [1, 2, 4, 0], s: 0.25, t: 0.75 });
    expectClose(numbers(view).slice(-3), [1, 3, 41 / 16]);
  });

  test('a corner stays on its pole, and lifts the middle by a quarter as much', () => {
    const view = drive(bilinearPatch, { heights: [0, 0, 0, 0] });
    view.handle('G10').move(view.handle('G10').placeAt([0, 0]));
    expect(view.session.state.heights).toEqual([0, 0, 4, 0]);
    expectClose(numbers(view).slice(-3), [2, 2, 1]);
  });

  test('puts the middle where the lesson’s prediction says', () => {
    const parts = drive(bilinearPatch).parts();
    const shares = parts.find(({ view }) => view).view.shares([3.25, 1.75]);
    const { style } = parts.find(({ attributes }) => attributes.class === 'dot hollow').attributes;
    expect(style).toBe(placed(shares));
  });
});

test.each([bilinearPatch, bicubicPatch, patchSweep, patchProbe, normalUses, patchWires])(
  '$title shows the axes, and which ways s and t run',
  (figure) => expect(labels(drive(figure))).toEqual(expect.arrayContaining([...'xyzst'])),
);

describe('bicubic-patch', () => {
  test('labels the points that the exercises name, and the one last moved', () => {
    const view = drive(bicubicPatch);
    expect(labels(view)).toEqual(expect.arrayContaining(['g00', 'g01', 'g10', 'g12']));
    expect(labels(view)).not.toContain('g22');
    view.handle('G22').move([0, 0]);
    expect(labels(view)).toContain('g22');
  });

  test('can hide its switches and its matrix', () => {
    const text = drive(bicubicPatch, { switches: false, numbers: false }).text();
    expect(text).not.toMatch(/Hermite|Wireframe|coordinates/);
  });

  test('has 14 × 14 facets when shaded, and none as a wireframe', () => {
    expect(facets(drive(bicubicPatch))).toHaveLength(196);
    expect(facets(drive(bicubicPatch, { look: 'wireframe' }))).toHaveLength(0);
  });

  test('starts with its handles 30 px apart on a phone', () => {
    const spots = drive(bicubicPatch)
      .parts()
      .flatMap(({ grip }) => (grip ? [[330 * grip.shown[0], (330 / 1.15) * grip.shown[1]]] : []));
    const gaps = spots.flatMap((a, i) => spots.slice(0, i).map((b) => Math.hypot(a[0] - b[0], a[1] - b[1])));
    expect(spots).toHaveLength(16);
    expect(Math.min(...gaps)).toBeGreaterThanOrEqual(30);
  });

  test('shows corners, tangents and twists, and can zero the twists alone', () => {
    const view = drive(bicubicPatch, { basis: 'hermite' });
    expectClose(numbers(view).slice(0, 16), HERMITE_HEIGHTS);
    view.press('Zero the twists');
    expectClose(numbers(view).slice(0, 16), [0, 0, 6, 3, 2, 1, -3, -6, 3, -3, 0, 0, 6, 0, 0, 0]);
  });

  test.each([
    ['G00', 0],
    ['G02', 3],
    ['G23', 13],
    ['G21', 14],
  ])('dragging %s changes only Hermite datum %d', (id, index) => {
    const view = drive(bicubicPatch, { basis: 'hermite' });
    const grip = view.handle(id);
    grip.move([grip.at[0], grip.at[1] + 1]);
    const changed = HERMITE_HEIGHTS.flatMap((z, k) => (Math.abs(numbers(view)[k] - z) > 1e-6 ? [k] : []));
    expect(changed).toEqual([index]);
  });

  test('gives the scales of the Hermite data on the plot, and of nothing else', () => {
    const scales = (basis: string): string[] =>
      drive(bicubicPatch, { basis, numbers: false })
        .parts()
        .filter(({ attributes }) => attributes.class === 'scale-note')
        .map(textOf);
    expect(scales('hermite')).toEqual(['Tangents × 1/3; twists × 1/9']);
    expect(scales('bezier')).toEqual([]);
  });

  test('says so when the patch has no area', () => {
    expect(drive(bicubicPatch, { net: HILL.map((row) => row.map(() => [1, 1, 1])) }).text()).toContain(
      'no area',
    );
  });
});

test('both sweeps reach the same point', () => {
  for (const rails of ['rows', 'columns']) {
    expectClose(numbers(drive(patchSweep, { rails })).slice(-3), [3, 3, 69 / 32]);
    expectClose(numbers(drive(patchSweep, { rails, s: 0.25, t: 0.75 })).slice(-3), [1.5, 4.5, 2007 / 1024]);
  }
});

describe('patch-probe', () => {
  test('shows the worked partial derivatives and normal', () => {
    const product = [63 / 8, -9, 36];
    const normal = product.map((value) => value / Math.hypot(...product));
    const wanted = [[3, 3, 69 / 32], [6, 0, -21 / 16], [0, 6, 3 / 2], product, normal];
    expectClose(numbers(drive(patchProbe)).slice(-15), wanted);
  });

  test('takes the limit on a pinched edge', () => {
    const view = drive(patchProbe, { net: FLAT.with(3, Array(4).fill([3, 6, 0])), t: 1 });
    expectClose(numbers(view).slice(-6), [0, 0, 0, 0, 0, 1]);
    expect(view.text()).toContain('limit');
  });
});

describe('patch-normal-uses', () => {
  test('brightness follows the cosine', () => {
    const [overhead, slanting, level] = [0, 60, 90].map(
      (lamp) => lights(drive(normalUses, { net: FLAT, lamp }))[0],
    );
    expect(slanting - level).toBeCloseTo((overhead - level) / 2, 0);
    expect(overhead).toBeGreaterThan(level);
  });

  test('a flat patch shows its back only from below', () => {
    expect(drive(normalUses, { net: FLAT, use: 'facing', tilt: 10 }).text()).toContain(', 0 face away');
    expect(drive(normalUses, { net: FLAT, use: 'facing', tilt: -10 }).text()).toContain('196 face away');
  });
});

test('patch-wires counts 18km operations', () => {
  expect(numbers(drive(patchWires, { curves: 10, steps: 20 })).slice(-4)).toEqual([3600, 3600, 0, 3600]);
});

test('difference-table adds its way along the cubic', () => {
  const wanted = [2, 4, -6, 6, 6, -2, 0, 6, 4, -2, 6, 6, 2, 4, 12, 6, 6, 16, 18, 6];
  expect(numbers(drive(differenceTable, { step: 4 })).slice(-20)).toEqual(wanted);
  expect(drive(differenceTable, { steps: 8, step: 1 }).description()).toContain('f is 41/8');
});
