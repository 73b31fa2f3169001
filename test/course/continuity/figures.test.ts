import { describe, expect, test } from 'vitest';
import curvatureCircle from '../../../src/course/continuity/figures/curvature-circle.ts';
import derivativeStack from '../../../src/course/continuity/figures/derivative-stack.ts';
import joinContinuity from '../../../src/course/continuity/figures/join-continuity.ts';
import joinRatio from '../../../src/course/continuity/figures/join-ratio.ts';
import joinRiders from '../../../src/course/continuity/figures/join-riders.ts';
import { drive } from '../../support/drive.ts';

const numbers = (view): number[] => view.values().map(Number);

describe('join-continuity', () => {
  /** Drops handles a little off their targets, as a finger would, and leaves the rest to the snapping. */
  function afterDragging(targets: Record<string, number[]>): ReturnType<typeof drive> {
    const view = drive(joinContinuity);
    // Two handles at known places give the scale of the picture.
    const [origin, tail, tip] = ['P+', 'V-', 'A-'].map((id) => view.handle(id).shown);
    const unit = [(origin[0] - tail[0]) / 2, (origin[1] - tip[1]) / 2];
    for (const [id, target] of Object.entries(targets)) {
      const grip = view.handle(id);
      grip.move(grip.placeAt(target.map((wanted, i) => origin[i] + (wanted + 0.15) * unit[i])));
    }
    return view;
  }

  test.each([
    ['C−1, a gap', { 'P+': [1, 0] }],
    ['C0, a corner', {}],
    ['C0, a cusp', { 'V+': [-1, 0] }],
    ['G1, not C1', { 'V+': [1, 0] }],
    ['C1 and G1', { 'V+': [2, 0] }],
    ['G2, not C1', { 'V+': [1, 0], 'A+': [1.5, -0.5] }],
    ['G2, not C1', { 'V+': [1, 0], 'A+': [-2, -0.5] }],
    ['C1 and G2', { 'V+': [2, 0], 'A+': [1, -2] }],
    ['C2 and G2', { 'V+': [2, 0], 'A+': [0, -2] }],
    ['C1, not G1', { 'V+': [0, 0], 'V-': [0, 0] }],
    ['C2, not G1', { 'V+': [0, 0], 'V-': [0, 0], 'A+': [0, -2] }],
  ])('reaches "%s" by dragging %j', (headline, targets) => {
    expect(afterDragging(targets).description()).toContain(`The join is ${headline}.`);
  });

  test('shows the worked curvatures, both −1/2', () => {
    const view = drive(joinContinuity, { velocityOut: [1, 0], accelerationOut: [1.5, -0.5] });
    expect(numbers(view).slice(-2)).toEqual([-0.5, -0.5]);
  });

  test('shows the corner of (∓t², −t²), then a cusp, then a smooth join once the point moves', () => {
    const view = drive(joinContinuity, {
      from: [-4, -4],
      to: [4, -4],
      velocityIn: [0, 0],
      velocityOut: [0, 0],
      accelerationIn: [-2, -2],
      accelerationOut: [2, -2],
    });
    expect(view.description()).toContain('C1, not G1');
    expect(view.text()).toContain('none');
    view.set({ velocityIn: [1.5, 0], velocityOut: [1.5, 0] });
    expect(view.description()).toContain('C1 and G2');
    view.set({ velocityIn: [0, 0], velocityOut: [0, 0], accelerationIn: [0, -2], accelerationOut: [0, -2] });
    expect(view.description()).toContain('C∞, not G1');
  });
});

test('join-continuity says nothing of curvature while the bends are hidden', () => {
  const view = drive(joinContinuity, { bends: false, velocityOut: [1, 0], accelerationOut: [1.5, -0.5] });
  expect(view.description()).toContain('G1, not C1. The directions agree, but the speed jumps.');
});

test('join-continuity can leave its join bare', () => {
  const view = drive(joinContinuity, { handles: false });
  expect(view.parts().filter(({ grip }) => grip)).toEqual([]);
});

test.each([
  [1.5, '(3, 0). The join is G1, not C1'],
  [1, '(2, 0). The join is C1 and G1'],
  [0.5, '(1, 0). The join is G1, not C1'],
  [0, '(0, 0). The join is C0, a corner'],
  [-1, '(−2, 0). The join is C0, a cusp'],
])('join-ratio with k = %s leaves with %s', (k, words) => {
  expect(drive(joinRatio, { k }).description()).toContain(words);
});

describe('derivative-stack', () => {
  test('keeps its verdict back until the jump is plotted', () => {
    const view = drive(derivativeStack, { depth: 0, numbers: false });
    view.press('Next');
    expect(view.text()).not.toContain('C1');
    view.press('Next');
    expect(view.text()).toContain('C1');
  });

  test('grades the two parabolas', () => {
    const view = drive(derivativeStack);
    expect(view.description()).toMatch(/is C1\. .*f′′, from 2 to −2/);
    expect(numbers(view).slice(0, 8)).toEqual([0, 2, 2, 0, 0, 2, -2, 0]);
  });

  test('grades |t|³, and makes one cubic of it when the last jump is mended', () => {
    const view = drive(derivativeStack, { before: [-1, 0, 0, 0], after: [1, 0, 0, 0], duration: 1 });
    expect(view.description()).toMatch(/is C2\. .*f′′′, from −6 to 6/);
    view.handle('D3').move([0, -6]);
    expect(view.session.state.after).toEqual([-1, 0, 0, 0]);
    expect(view.description()).toContain('C∞');
  });

  test('stops counting at the first jump', () => {
    expect(drive(derivativeStack, { after: [0, 1, 1, 0] }).description()).toContain('is C0');
    expect(drive(derivativeStack, { after: [0, 1, 2, 1] }).description()).toContain('is C−1');
  });
});

describe('curvature-circle', () => {
  test('scales speed by k and sideways acceleration by k², and keeps the circle', () => {
    const shown = (pace: number): number[] => numbers(drive(curvatureCircle, { pace })).slice(-4);
    expect(shown(1)).toEqual([2, -3, -0.75, expect.closeTo(4 / 3, 8)]);
    expect(shown(1.5)).toEqual([3, -6.75, -0.75, expect.closeTo(4 / 3, 8)]);
  });

  test('has radius 2 at the point (−2, 1) that the lesson asks about', () => {
    const view = drive(curvatureCircle, { y: [1 / 3, 0, -1, 1 / 3], motion: false });
    expect(view.description()).toContain('(−2, 1), with speed 2 and curvature −0.5');
    expect(view.text()).toContain('radius 2');
  });

  test('changes sides at the inflection, where no circle fits', () => {
    expect(drive(curvatureCircle, { t: 0 }).text()).toContain('the curve is straight');
    expect(drive(curvatureCircle, { t: 1 }).description()).toContain('curvature 0.75. The curve turns left');
  });
});

test('join-riders has one panel for each grade, and the speeds with which they leave the join', () => {
  expect(drive(joinRiders, { t: 0 }).description()).toContain(
    'C−1, a gap: 2; C0, a corner: 2.24; G1, not C1: 1; C1 and G1: 2; G2, not C1: 1; C2 and G2: 2.',
  );
});
