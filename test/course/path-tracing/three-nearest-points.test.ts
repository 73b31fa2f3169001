import { expect, test } from 'vitest';
import figure from '../../../src/course/path-tracing/figures/nearest-on-track.ts';
import goal from '../../../src/course/path-tracing/goals/three-nearest-points.ts';
import { drive } from '../../support/drive.ts';

const begin = (): ReturnType<typeof drive> => drive(figure, { point: [4.5, 0.5] });

function faultAt(point: number[]): string | undefined {
  const view = begin();
  const start = view.session.state;
  view.handle('P').move(point);
  return goal.fault(view.session.state, start);
}

// SciPy finds exact ties at (1.658, 1.537) and (6.805, 1.789).
test('a drag to within a few pixels of a tie is accepted', () => {
  for (const point of [
    [1.66, 1.54],
    [1.8, 1.6],
    [6.8, 1.8],
    [6.7, 1.7],
  ])
    expect(faultAt(point)).toBeUndefined();
});

test('the arrow keys reach a tie', () => {
  const view = begin();
  const start = view.session.state;
  for (const [axis, wanted] of [6.7, 1.7].entries()) {
    while (view.handle('P').at[axis] < wanted - 1e-9)
      view.handle('P').move(view.handle('P').placeAlong([1 - axis, axis], 1));
  }
  expect(goal.fault(view.session.state, start)).toBeUndefined();
});

test('fewer than three nearest points are refused', () => {
  expect(faultAt([4.5, 0.5])).toContain('one place');
  expect(faultAt([4, 1.15])).toContain('two places');
  expect(faultAt([6.2, 1.55])).toContain('two places');
  expect(faultAt([3, 3])).toContain('on the track');
});
