import { expect, test } from 'vitest';
import figure from '../../../src/course/subdivision/figures/bezier-join-locks.ts';
import goal from '../../../src/course/subdivision/goals/join-doubles-speed.ts';
import { drive } from '../../support/drive.ts';

function faultAfter(moves, lock = 'free') {
  const view = drive(figure);
  const start = view.session.state;
  const grips = () => view.parts().flatMap(({ grip }) => grip ?? []);
  view.set({ lock });
  for (const [i, to] of Object.entries(moves)) grips()[i].move(to);
  return goal.fault(view.session.state, start);
}

test('holds when the second leg is twice the first', () => {
  expect(faultAfter({ 4: [8, 1] })).toBeUndefined();
  expect(faultAfter({ 2: [3, 3], 4: [6, 3] })).toBeUndefined();
  expect(faultAfter({ 4: [8.5, 3] }, 'G1')).toBeUndefined();
});

test.each([
  [{}, 'free', /is a corner/],
  [{ 4: [8, 1.25] }, 'free', /is a corner/],
  [{ 4: [7.5, 1.25] }, 'free', /1\.75.*longer/],
  [{ 4: [8.5, 0.75] }, 'free', /2\.25.*shorter/],
  [{ 4: [0, 5] }, 'free', /backs out/],
  [{ 2: [4, 3], 4: [4, 3] }, 'free', /zero/],
  [{ 4: [8, 1] }, 'C1', /lock/],
])('refuses %j with the lock %s', (moves, lock, reason) => {
  expect(faultAfter(moves, lock)).toMatch(reason);
});
