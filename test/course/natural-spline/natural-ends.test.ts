import { expect, test } from 'vitest';
import { add } from '../../../src/engine/index.ts';
import figure from '../../../src/course/natural-spline/figures/free-end-slopes.ts';
import goal from '../../../src/course/natural-spline/goals/natural-ends.ts';
import { drive } from '../../support/drive.ts';

const points = [
  [0, 0],
  [1, 2],
  [4, 1],
  [6, 3],
];

function faultWith(first: number[], last: number[]): string | undefined {
  const view = drive(figure, { points, startSlope: [2, 0], endSlope: [1, -1] });
  const start = view.session.state;
  view.handle('M0').move(first);
  view.handle('M3').move(add(points[3], last));
  return goal.fault(view.session.state, start);
}

// SciPy's natural CubicSpline has the end slopes (0.4, 3) and (1.6, 3).
test('the nearest slopes on the snap grid are accepted', () => {
  expect(faultWith([0.5, 3], [1.5, 3])).toBeUndefined();
});

test('a miss is told which way to move', () => {
  expect(faultWith([2, 0], [1, -1])).toMatch(/p_0.*up/);
  expect(faultWith([0.75, 3], [1.5, 3])).toMatch(/p_0.*left/);
  expect(faultWith([0.5, 3], [1.25, 3])).toMatch(/p_3.*right/);
  expect(faultWith([0.5, 3], [1.5, 3.25])).toMatch(/p_3.*down/);
});

test('starting at rest is not natural', () => {
  expect(faultWith([0, 0], [0, 0])).toContain('at rest');
});

test("the figure's own five points can be solved on the grid", () => {
  const view = drive(figure);
  const start = view.session.state;
  view.handle('M0').move([0.75, 2.25]);
  view.handle('M4').move([9.75, -3.75]);
  expect(goal.fault(view.session.state, start)).toBeUndefined();
});
