import { expect, test } from 'vitest';
import weights from '../../../src/course/any-degree/figures/any-degree-weights.ts';
import frame from '../../../src/course/any-degree/figures/bezier-a-frame.ts';
import hodograph from '../../../src/course/any-degree/figures/bezier-hodograph.ts';
import elevation from '../../../src/course/any-degree/figures/degree-elevation.ts';
import letter from '../../../src/course/any-degree/figures/letter-outline.ts';
import travel from '../../../src/course/any-degree/figures/travelling-move.ts';
import goal from '../../../src/course/any-degree/goals/close-the-frame.ts';
import { FIVE_POINTS } from '../../../src/course/_shared/five-points.ts';
import { expectClose } from '../../support/close.ts';
import { drive, faultAfterKeys } from '../../support/drive.ts';

const numbers = (figure, props) => drive(figure, props).values().map(Number);
const pairs = (...flat) => flat.flatMap((x, i) => (i % 2 ? [] : [[x, flat[i + 1]]]));

test('the quartic is at (27/8, 19/8) halfway, with velocity (9, 1)', () => {
  expect(numbers(weights).slice(-2)).toEqual([27 / 8, 19 / 8]);
  expect(numbers(hodograph, { points: FIVE_POINTS, t: 0.5 }).slice(-2)).toEqual([9, 1]);
});

test('the hodograph of the crossed arch passes through the origin', () => {
  expect(numbers(hodograph, { points: pairs(1, 0, 7, 6, 1, 6, 7, 0), t: 0.5 }).slice(-2)).toEqual([0, 0]);
});

test('the quadratic rises to a cubic through (2, 4) and (4, 4), and then to a quartic', () => {
  expect(numbers(elevation, { raised: 1 })).toEqual([2, 4, 4, 4]);
  expect(numbers(elevation, { raised: 2 })).toEqual([1.5, 3, 3, 4, 4.5, 3]);
});

test('C² forces (4, 2), (5, 1), (5, −2), by the lock or by hand', () => {
  expect(drive(frame, { lock: 'C2' }).description()).toContain('(4, 2), (5, 1), (5, −2)');
  const view = drive(frame);
  expect(view.text()).toContain('the acceleration and the curvature jump');
  view.handle('B5').move([5, -2]);
  expect(view.values().map(Number)).toEqual([-6, -12, -6, -12]);
});

test.each([
  ['C1', [1, 1, 0, 0]],
  ['C2', [1, 4, 15, 56]],
  ['apex', [1, 1, 0.25, 0]],
])('under the rule %s, a lift of 1 travels as %j', (rule, moves) => {
  expectClose(numbers(travel, { rule, lift: 1 }).slice(-4), moves);
});

test('a quadratic of the letter becomes the cubic two thirds of the way to its middle point', () => {
  const view = drive(letter);
  view.handle('B1').move([-2, 97]);
  view.set({ kind: 'cubic' });
  expectClose([view.handle('B1').at, view.handle('B2').at], pairs(0, 89, 11, 98));
});

test('a tap picks the nearest segment, and its neighbour keeps hold of a moved end', () => {
  const view = drive(letter);
  const { backdrop, view: viewport } = view.parts().find((part) => part.backdrop);
  backdrop.tap(viewport.shares([64, 6]));
  expectClose(view.handle('B1').at, [72, 0]);
  view.handle('B0').move([80, 30]);
  view.press('Back');
  expectClose([view.handle('B1').at, view.handle('B2').at], pairs(72, 50, 80, 30));
});

test('the frame closes with b₁ at (1, 1), and not one step short or by moving b₅', () => {
  const props = { points: pairs(0, 0, 0, 2, 3, 3, 4.5, 3, 6, 3, 7, 1, 9, 0) };
  const after = (id, across, down) =>
    faultAfterKeys(goal, frame, props, [
      [id, [1, 0], across],
      [id, [0, -1], down],
    ]);
  expect(after('B1', 4, 4)).toBeUndefined();
  expect(after('B1', 4, 3)).toMatch(/still jumps/);
  expect(after('B5', 1, 0)).toMatch(/Put \$b_5\$ back/);
});
