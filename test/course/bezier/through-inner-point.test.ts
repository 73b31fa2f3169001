import { expect, test } from 'vitest';
import figure from '../../../src/course/bezier/figures/bernstein-pull.ts';
import goal from '../../../src/course/bezier/goals/through-inner-point.ts';
import { drive } from '../../support/drive.ts';

function faultAfter(moves, t = 0.5) {
  const view = drive(figure, { t });
  const start = view.session.state;
  const grips = () => view.parts().flatMap(({ grip }) => grip ?? []);
  for (const [i, to] of Object.entries(moves)) grips()[i].move(to);
  return goal.fault(view.session.state, start);
}

test('holds where 5b₁ = b₀ + 3b₂ + b₃, give or take a fingertip', () => {
  expect(faultAfter({ 1: [4.2, 2.4] })).toBeUndefined();
  expect(faultAfter({ 1: [4, 2.5] })).toBeUndefined();
  expect(faultAfter({ 1: [3, 2.4], 2: [3, 4] })).toBeUndefined();
});

test('refuses the start, a near miss and a collapse', () => {
  expect(faultAfter({})).toMatch(/not at/);
  expect(faultAfter({}, 0.2)).toMatch(/Set \$t\$/);
  expect(faultAfter({ 1: [3.8, 2.4] })).toMatch(/not at/);
  expect(faultAfter({ 1: [0, 0], 2: [0, 0], 3: [0, 0] })).toMatch(/too close/);
});
