import { expect, test } from 'vitest';
import figure from '../../../src/course/hermite-paths/figures/hermite-knots.ts';
import goal from '../../../src/course/hermite-paths/goals/knots-triple-speed.ts';
import { drive } from '../../support/drive.ts';

/** The goal's verdict after each [handle, direction, presses] of the arrow keys. */
function faultAfter(keys, props = {}) {
  const view = drive(figure, props);
  const start = view.session.state;
  for (const [id, direction, presses] of keys)
    for (let i = 0; i < presses; i++) view.handle(id).move(view.handle(id).placeAlong(direction, 1));
  return goal.fault(view.session.state, start);
}

const RIGHT = [1, 0];

test('is not met at the start', () => {
  expect(faultAfter([])).toContain('multiplied by 0.5');
});

test('is met by the knots 0, 3, 4, 5 and 0, 2.25, 3, 3.75', () => {
  expect(
    faultAfter([
      ['T3', RIGHT, 4],
      ['T2', RIGHT, 4],
      ['T1', RIGHT, 8],
    ]),
  ).toBeUndefined();
  expect(
    faultAfter([
      ['T1', RIGHT, 5],
      ['T3', [-1, 0], 1],
    ]),
  ).toBeUndefined();
});

test('refuses a doubled speed, a second jump, scaling and a stop', () => {
  expect(faultAfter([['T1', RIGHT, 4]])).toContain('by 2, not by 3');
  expect(faultAfter([['T1', RIGHT, 5]])).toContain('At $p_2$');
  const knots = [0, 3, 4, 5];
  expect(faultAfter([], { knots, scaled: true })).toContain('scaling off');
  expect(
    faultAfter([], {
      knots,
      tangents: [
        [0, 4],
        [3, 0],
        [0, 0],
        [0, 4],
      ],
    }),
  ).toContain('stops');
});
