import { expect, test } from 'vitest';
import figure from '../../../src/course/b-splines/figures/bspline-reach.ts';
import goal from '../../../src/course/b-splines/goals/join-on-its-point.ts';
import { drive } from '../../support/drive.ts';

const points = [
  [0, 0],
  [2, 1],
  [4, 3],
  [7, 0],
  [9, 4],
];

function faultAfter(moves: Record<string, number[]>): string | undefined {
  const view = drive(figure, { points, chosen: 2 });
  const start = view.session.state;
  for (const [id, to] of Object.entries(moves)) view.handle(id).move(to);
  return goal.fault(view.session.state, start);
}

test('is reached when the point is roughly midway between its neighbours', () => {
  expect(faultAfter({})).toContain('misses');
  expect(faultAfter({ P1: [1, 3], P3: [7.3, 2.7] })).toBeUndefined();
});

test('refuses a lopsided line, a tripled point and a moved target', () => {
  expect(faultAfter({ P1: [2, 3], P3: [7, 3] })).toContain('Nearly');
  expect(faultAfter({ P1: [4, 3], P3: [4, 3] })).toContain('on top of');
  expect(faultAfter({ P2: [4.5, 0.5] })).toContain('You have moved');
});
