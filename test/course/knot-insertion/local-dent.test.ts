import { expect, test } from 'vitest';
import figure from '../../../src/course/knot-insertion/figures/room-for-detail.ts';
import goal from '../../../src/course/knot-insertion/goals/local-dent.ts';
import { drive } from '../../support/drive.ts';

/** The fault after inserting these knots, and then lowering one point. */
function faultAfter(knots: number[], id: string, drop: number): string | undefined {
  const view = drive(figure);
  for (const t of knots) {
    view.set({ t });
    view.press('Insert a knot at t');
  }
  const [x, y] = view.handle(id).at;
  view.handle(id).move([x, y - drop]);
  return goal.fault(view.session.state, view.session.host.start);
}

test('three new knots make room for a dent, even if they are equal', () => {
  expect(faultAfter([1.25, 1.5, 1.75], 'P4', 1)).toBeUndefined();
  expect(faultAfter([1.5, 1.5, 1.5], 'P4', 1)).toBeUndefined();
});

test('insertion alone makes no dent', () => {
  expect(faultAfter([1.25, 1.5, 1.75], 'P4', 0)).toContain('no dent');
});

test('with two new knots, or the wrong point, the dent spreads', () => {
  for (const id of ['P3', 'P4']) expect(faultAfter([1.35, 1.65], id, 1.5)).toContain('outside');
  expect(faultAfter([1.25, 1.5, 1.75], 'P3', 1)).toContain('outside');
});
