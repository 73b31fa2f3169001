import { describe, expect, test } from 'vitest';
import bounce from '../../../src/course/keyframes/figures/broken-handles.ts';
import easing from '../../../src/course/keyframes/figures/easing-editor.ts';
import editor from '../../../src/course/keyframes/figures/keyframe-editor.ts';
import rules from '../../../src/course/keyframes/figures/keyframe-rules.ts';
import system from '../../../src/course/keyframes/figures/keyframe-system.ts';
import square from '../../../src/course/keyframes/figures/monotone-square.ts';
import freeFall from '../../../src/course/keyframes/goals/free-fall.ts';
import { drive, faultAfterKeys } from '../../support/drive.ts';

const shown = (view: ReturnType<typeof drive>): string => view.values().join(' ');

describe('the graph editor', () => {
  test('straight lines meet each key at its own time', () => {
    expect(drive(editor, { t: 1.75 }).description()).toContain('at height 2. Its lowest is 0.');
  });

  test('the natural spline takes the ball under the floor', () => {
    expect(drive(editor, { rule: 'natural', t: 3.1 }).description()).toContain('at height −0.91');
  });

  test('a key cannot pass its neighbour, or go under the floor', () => {
    const view = drive(editor);
    view.handle('K1').move([8, -1]);
    expect(view.session.state.keys[1]).toEqual([1.5, 0]);
  });

  test('refuses keys that are out of order', () => {
    const keys = [0, 3, 2, 4].map((time) => [time, 1]);
    expect(() => drive(editor, { keys })).toThrow(/after the one before/);
  });
});

describe('the values 0, 1, 1, 5 at the times 0, 1, 3, 4', () => {
  test('give the system, its slopes and the sag to 7/16', () => {
    expect(shown(drive(system, { solved: true }))).toContain(
      '2 1 0 0 2 6 1 0 0 1 6 2 0 0 1 2 3 6 24 12 23/16 1/8 19/8 77/16 0.4375',
    );
  });

  test.each([
    ['natural', '23/16 1/8 19/8 77/16', 'Overshoots'],
    ['monotone', '4/3 0 0 16/3', 'No overshoot'],
    ['flat', '0 0 0 0', 'No overshoot'],
  ])('under the %s rule have the slopes %s', (rule, slopes, verdict) => {
    const view = drive(rules, { rule });
    expect(shown(view)).toContain(slopes);
    expect(view.text()).toContain(verdict);
  });
});

test.each([
  [3, 3, 'Monotone'],
  [3.25, 3, 'Turns back'],
  [4, 1, 'Monotone'],
  [3.25, 0, 'Turns back'],
])('the slopes %d and %d: %s', (alpha, beta, verdict) => {
  expect(drive(square, { alpha, beta }).description()).toContain(verdict);
});

describe('the bounce', () => {
  test.each([-1, 1])('joined handles with slope %d go through the floor', (arriving) => {
    expect(drive(bounce, { arriving }).text()).toContain('Through the floor');
  });

  test('arrow keys reach free fall, and one step short does not count', () => {
    const after = (arriving: number, leaving: number): string | undefined =>
      faultAfterKeys(freeFall, bounce, { height: 5, broken: true }, [
        ['arriving', [0, 1], arriving],
        ['leaving', [0, 1], leaving],
      ]);
    expect(after(20, 20)).toBeUndefined();
    expect(after(19, 20)).toMatch(/too gently/);
    expect(after(20, 21)).toMatch(/too fast/);
  });
});

test('ease at time ½ is 0.8024, and not the 0.5375 of parameter ½', () => {
  const view = drive(easing, { parameter: true });
  const [progress, , mistaken] = view.values().slice(-3).map(Number);
  expect(progress).toBeCloseTo(0.8024033876, 8);
  expect(mistaken).toBe(0.5375);
  view.handle('B1').move([-0.4, 0.5]);
  expect(view.text()).toContain('cubic-bezier(0, 0.5, 0.25, 1)');
});
