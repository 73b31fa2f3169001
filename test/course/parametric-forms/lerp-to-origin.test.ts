import { expect, test } from 'vitest';
import figure from '../../../src/course/parametric-forms/figures/lerp-line.ts';
import goal from '../../../src/course/parametric-forms/goals/lerp-to-origin.ts';
import { drive } from '../../support/drive.ts';

function open(props = {}) {
  const view = drive(figure, {
    points: [
      [-1, 2],
      [1, 0.5],
    ],
    t: 1.5,
    extent: 'ray',
    ...props,
  });
  const start = view.session.state;
  return { ...view, fault: () => goal.fault(view.session.state, start) };
}

test('holds at P₁ = 3 P₂, and not one step away', () => {
  const view = open();
  expect(view.fault()).toMatch(/opposite way/);
  view.handle('P1').move([3, 1.25]);
  expect(view.fault()).toMatch(/not at the origin/);
  view.handle('P1').move([3, 1.5]);
  expect(view.fault()).toBeUndefined();
  view.set({ extent: 'segment' });
  expect(view.fault()).toMatch(/Switch back to the ray/);
});

test('refuses a change of t or of P₂', () => {
  const view = open();
  view.handle('P1').move([0, 0]);
  view.set({ t: 0 });
  expect(view.fault()).toMatch(/back to 1.5/);
  view.set({ t: 1.5 });
  view.handle('P2').move([0, 0]);
  expect(view.fault()).toMatch(/Only \$P_1\$ may move/);
});

test('accepts the nearest grid point when the answer, (−1/3, −1/6), is off the grid', () => {
  const view = open({ t: 0.25 });
  view.handle('P1').move([-0.25, -0.25]);
  expect(view.fault()).toBeUndefined();
});
