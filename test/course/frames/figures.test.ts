import { expect, test } from 'vitest';
import doubleReflection from '../../../src/course/frames/figures/double-reflection.ts';
import frameRibbon from '../../../src/course/frames/figures/frame-ribbon.ts';
import helixFrames from '../../../src/course/frames/figures/helix-frames.ts';
import loopTwist from '../../../src/course/frames/figures/loop-twist.ts';
import threeRibbons from '../../../src/course/frames/figures/three-ribbons.ts';
import { expectClose } from '../../support/close.ts';
import { drive } from '../../support/drive.ts';

const anglesIn = (view) =>
  [...view.description().matchAll(/(−?\d+)°/g)].map(([, angle]) => Number(angle.replace('−', '-')));
const flat = (...pairs) => pairs.map(([x, z]) => [x, 0, z]);

test('the helix has curvature 3/25 and torsion 4/25, and the frames part by 288° in a turn', () => {
  const view = drive(helixFrames, { carried: true, along: 1 });
  expect(view.values().slice(-2)).toEqual(['0.12', '0.16']);
  expect(anglesIn(view)).toEqual([-288]);
});

test.each([-4, -2, 0, 1.25])('with rise %d, the angle is minus the torsion times the length', (rise) => {
  const [angle] = anglesIn(drive(helixFrames, { carried: true, along: 0.5, rise }));
  expect(Math.abs(angle + (180 * rise) / Math.hypot(3, rise))).toBeLessThanOrEqual(0.5);
});

test('on a flat curve, upright flips at each vertical and Frenet at each inflection', () => {
  const twists = (points) => anglesIn(drive(threeRibbons, { points }));
  expect(twists(flat([-1, -3], [2, -1], [2, 1], [-1, 3]))).toEqual([180, 0, 0]);
  expect(twists(flat([-1, -3], [2, -1], [-2, 1], [1, 3]))).toEqual([360, 180, 0]);
});

test('past the vertical, the upright dart is the right way up and the untwisted one is not', () => {
  const points = flat([0, 0], [4, 0], [4, 4], [0, 4]);
  expect(drive(frameRibbon, { points, t: 1 }).description()).toContain('up vector (0, 0, 1)');
  expect(drive(frameRibbon, { points, t: 1, rule: 'least' }).description()).toContain('up vector (0, 0, −1)');
});

test('the two mirrors give the vectors of the worked example', () => {
  const up = (step) => drive(doubleReflection, { step }).values().slice(-3).map(Number);
  expectClose(up(1), [-2 / 3, -1 / 3, 2 / 3]);
  expectClose(up(2), [-3 / 5, 0, 4 / 5]);
});

test('a loop has a gap, its mirror image has the opposite gap, and a flat one has none', () => {
  const { points } = drive(loopTwist).session.state;
  const gap = (height) =>
    anglesIn(drive(loopTwist, { points: points.map(([x, y, z]) => [x, y, height * z]) }))[0];
  expect(Math.abs(gap(1))).toBeGreaterThan(30);
  expect(gap(-1)).toBe(-gap(1));
  expect(gap(0)).toBe(0);
});

test('sharing out the gap makes the last ring of the tube meet the first', () => {
  const misfit = (share) => {
    const { scene } = drive(loopTwist, { share })
      .parts()
      .find((part) => part.scene);
    const { points, columns } = scene.solids[0].mesh;
    return Math.hypot(...points.slice(-3 * columns).map((value, i) => value - points[i]));
  };
  expect(misfit(0)).toBeGreaterThan(0.3);
  expect(misfit(1)).toBeLessThan(1e-9);
});
