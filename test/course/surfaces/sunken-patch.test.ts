import { expect, test } from 'vitest';
import figure from '../../../src/course/surfaces/figures/bicubic-patch.ts';
import goal from '../../../src/course/surfaces/goals/sunken-patch.ts';
import { drive } from '../../support/drive.ts';

const INNER = ['G11', 'G12', 'G21', 'G22'];
const dome = [
  [0, 1, 1, 0],
  [1, 2, 2, 1],
  [1, 2, 2, 1],
  [0, 1, 1, 0],
].map((row, i) => row.map((z, j) => [2 * j, 2 * i, z]));

function faultAfter(ids: string[], presses: number, change = {}): string | undefined {
  const view = drive(figure, { net: dome, tilt: 40 });
  const start = view.session.state;
  for (const id of ids) view.handle(id).move(view.handle(id).placeAlong([0, -1], presses));
  view.set(change);
  return goal.fault(view.session.state, start);
}

test('is reached by taking the inner points well down', () => {
  expect(faultAfter([], 0)).toContain('still 1.5 above');
  expect(faultAfter(INNER, 60)).toBeUndefined();
});

test('refuses a shallow dent, a moved edge and another family', () => {
  expect(faultAfter(INNER, 5)).toContain('above');
  expect(faultAfter([...INNER, 'G01'], 60)).toContain('g_{01}');
  expect(faultAfter(INNER, 60, { basis: 'bspline' })).toContain('Switch back');
});
