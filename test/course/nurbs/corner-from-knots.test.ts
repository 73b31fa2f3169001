import { expect, test } from 'vitest';
import figure from '../../../src/course/nurbs/figures/knot-vector.ts';
import goal from '../../../src/course/nurbs/goals/corner-from-knots.ts';
import { drive } from '../../support/drive.ts';

/** Each move is a handle and a number of presses of the right arrow, which are half a unit each. */
function faultAfter(moves: Record<string, number>): string | undefined {
  const view = drive(figure);
  const start = view.session.state;
  for (const [id, steps] of Object.entries(moves)) {
    const grip = view.handle(id);
    grip.move(grip.placeAlong([Math.sign(steps), 0], Math.abs(steps)));
  }
  return goal.fault(view.session.state, start);
}

test('is reached by piling up the last three inner knots, anywhere after the first', () => {
  expect(faultAfter({})).toContain('no corner');
  expect(faultAfter({ K5: 2, K7: -2 })).toBeUndefined();
  expect(faultAfter({ K6: -2, K7: -4 })).toBeUndefined();
});

test('refuses a double knot, the wrong pile, a break, a loose end and a moved point', () => {
  expect(faultAfter({ K5: 2 })).toContain('no corner');
  expect(faultAfter({ K4: 2, K6: -2 })).toContain('not at');
  expect(faultAfter({ K4: 4, K5: 2, K7: -2 })).toContain('broken');
  expect(faultAfter({ K5: 2, K7: -2, K3: 1 })).toContain('let go');
  expect(faultAfter({ P2: 5 })).toContain('has moved');
});
