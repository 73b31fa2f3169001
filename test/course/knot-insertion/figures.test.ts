import { describe, expect, test } from 'vitest';
import { FIVE_POINTS as points } from '../../../src/course/_shared/five-points.ts';
import velocity from '../../../src/course/knot-insertion/figures/bspline-velocity.ts';
import triangle from '../../../src/course/knot-insertion/figures/de-boor-triangle.ts';
import insertion from '../../../src/course/knot-insertion/figures/insert-one-knot.ts';
import beziers from '../../../src/course/knot-insertion/figures/knots-to-beziers.ts';
import uniform from '../../../src/course/knot-insertion/figures/uniform-to-bezier.ts';
import { drive } from '../../support/drive.ts';

const shown = (view: ReturnType<typeof drive>): string => view.values().join(' ');

describe('inserting a knot', () => {
  test('a half gives the worked polygon', () => {
    const view = drive(insertion, { points });
    expect(shown(view)).toContain('1/2 1 3/2 9/4 15/4 3');
    expect(view.description()).toContain('(0, 0), (0.5, 1), (1.5, 2.25), (3.75, 3), (6, 3), (8, 0)');
  });

  test('refuses knots that make no cubic', () => {
    expect(() => drive(insertion, { knots: [0, 0, 0, 0, 3, 2, 2, 2, 2] })).toThrow('in order');
    expect(() => drive(insertion, { knots: [0, 0, 0, 0, 2, 2, 2, 2] })).toThrow('9 numbers');
    expect(() => drive(insertion, { knots: [0, 0, 0, 0, 0, 2, 2, 2, 2] })).toThrow('more than 4');
    expect(() => drive(insertion, { knots: [0, 0, 0, 1, 1, 1, 2, 2, 2] })).toThrow('must differ');
  });
});

describe('de Boor’s triangle', () => {
  test('gives away one round at a time, and ends at Q(½)', () => {
    const view = drive(triangle, { points, rounds: 1 });
    expect(shown(view)).toMatch(/15\/4 3$/);
    view.press('Next');
    expect(shown(view)).toMatch(/1 13\/8 33\/16 39\/16$/);
    view.press('Next');
    expect(shown(view)).toMatch(/49\/32 65\/32$/);
  });

  test('drops the first point beyond the join, and ends at the last', () => {
    expect(shown(drive(triangle, { points, t: 1.5 }))).toMatch(/^1.5 1 2 3 3 6 3 8 0 .* 171\/32 83\/32$/);
    expect(shown(drive(triangle, { points, t: 2 }))).toMatch(/ 8 0$/);
  });
});

test('triple knots give three Béziers, and a point tagged 111 at the join', () => {
  const view = drive(beziers);
  view.press('Insert 1');
  expect(view.description()).toMatch(/^7 control points, 0 Bézier/);
  view.press('Insert 1');
  expect(view.description()).toMatch(/^8 control points, 1 Bézier/);
  // Q(1) = p₁/4 + 7p₂/12 + p₃/6.
  expect(view.description()).toContain('Tag 1 1 1 is at (4.17, 5.42)');
  for (let i = 0; i < 3; i++) view.press('Insert 2');
  expect(view.description()).toMatch(/^10 control points, 3 Bézier/);
});

test('the uniform segment has the worked Bézier points, and b₁ is where the prediction says', () => {
  expect(shown(drive(uniform, { points: points.slice(0, 4) }))).toBe('7/6 11/6 5/3 7/3 7/3 8/3 19/6 17/6');
  expect(drive(uniform, { step: 1 }).description()).toContain('b1 is (7/2, 11/2)');
});

test('the velocity has the worked points, and halving the knot doubles the first', () => {
  expect(shown(drive(velocity, { points }))).toMatch(/ 3 6 3 1.5 4.5 0 6 -9$/);
  expect(shown(drive(velocity, { points, knot: 0.5 }))).toMatch(/ 6 12 3 1.5 4.5 0 4 -6$/);
});
