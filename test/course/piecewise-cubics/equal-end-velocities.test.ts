import { expect, test } from 'vitest';
import figure from '../../../src/course/piecewise-cubics/figures/cubic-coefficients.ts';
import goal from '../../../src/course/piecewise-cubics/goals/equal-end-velocities.ts';
import { drive } from '../../support/drive.ts';

function open(
  columns = [
    [-1, 2],
    [3, -3],
    [1, 3],
    [1, 1],
  ],
) {
  const view = drive(figure, { columns });
  const start = view.session.state;
  return { ...view, start, fault: () => goal.fault(view.session.state, start) };
}

test('holds at a = (−2, 2), and not one step away', () => {
  const view = open();
  expect(view.fault()).toMatch(/finishes with/);
  // The arrow a starts at b + c + d = (5, 1).
  view.handle('A').move([3, 3.25]);
  expect(view.fault()).toMatch(/finishes with/);
  view.handle('A').move([3, 3]);
  expect(view.fault()).toBeUndefined();
});

test('refuses a straight segment', () => {
  const view = open();
  view.handle('B').move([2, 4]);
  view.handle('A').move([2, 4]);
  expect(view.fault()).toMatch(/straight/);
});

test('solves a start that is a single point', () => {
  const view = open([
    [0, 0],
    [0, 0],
    [0, 0],
    [1, 1],
  ]);
  expect(view.fault()).toMatch(/straight/);
  view.set(goal.solve(view.start));
  expect(view.fault()).toBeUndefined();
});
