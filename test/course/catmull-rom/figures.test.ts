import { readFileSync } from 'node:fs';
import { runInThisContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import jolt from '../../../src/course/catmull-rom/figures/catmull-rom-jolt.ts';
import spline from '../../../src/course/catmull-rom/figures/catmull-rom-spline.ts';
import transpose from '../../../src/course/catmull-rom/figures/catmull-rom-transpose.ts';
import weights from '../../../src/course/catmull-rom/figures/catmull-rom-weights.ts';
import knots from '../../../src/course/catmull-rom/figures/centripetal-knots.ts';
import loop from '../../../src/course/catmull-rom/figures/closing-the-loop.ts';
import chord from '../../../src/course/catmull-rom/figures/neighbour-chord.ts';
import { FIVE_POINTS } from '../../../src/course/_shared/five-points.ts';
import { drive } from '../../support/drive.ts';
import { randomStream } from '../../support/random.ts';

type View = ReturnType<typeof drive>;
const shown = (view: View): string => view.values().join(' ');
const lastNumbers = (view: View, count: number): number[] => view.values().slice(-count).map(Number);
const near = (values: number[]): unknown[] => values.map((value) => expect.closeTo(value, 5));

describe('the editable spline', () => {
  test('adds and removes points, open or looped', () => {
    const view = drive(spline);
    expect(view.text()).toContain('7 points make an open path of 6 segments');
    view.press('Add point');
    view.set({ closed: true });
    expect(view.text()).toContain('8 points make a loop of 8 segments');
    for (let i = 0; i < 10; i++) view.press('Remove point');
    expect(view.text()).toContain('2 points make a loop of 2 segments');
    expect(view.text()).toContain('is zero');
  });

  test('a tap adds a point at the end, up to twelve', () => {
    const view = drive(spline);
    for (let i = 0; i < 8; i++)
      view
        .parts()
        .find(({ backdrop }) => backdrop)
        ?.backdrop?.tap?.([0.1 * i, 0.5]);
    expect(view.text()).toContain('12 points');
    expect(view.handle('P6').at).toEqual([4, 0]);
  });

  test('says when its arrows are shortened', () => {
    expect(drive(spline).text()).toContain('Arrows × 1/3');
    expect(drive(spline, { settings: false }).text()).not.toMatch(/Arrows ×|Tension|Loop/);
  });

  test('explains full tension', () => {
    expect(drive(spline, { tension: 1 }).text()).toContain('Every tangent is zero');
  });
});

describe("the neighbours' chord", () => {
  test('gives the tangents of the five points', () => {
    expect(shown(drive(chord))).toBe('1/2 1 3/2 3/2 5/2 1/2 5/2 -3/2 1 -3/2');
  });

  test("moving a point changes only its neighbours' tangents", () => {
    const view = drive(chord);
    view.handle('P2').move([4, 1]);
    expect(shown(view)).toBe('1/2 1 2 1/2 5/2 1/2 2 -1/2 1 -3/2');
  });
});

describe('the weights', () => {
  test('give Q(3/2), wherever the fifth point is', () => {
    const view = drive(weights);
    view.handle('P4').move([7, 2]);
    expect(shown(view)).toContain('-1/16 9/16 9/16 -1/16 15/8 21/8');
  });

  test('make a straight segment sag when an outer point is lifted', () => {
    const view = drive(weights, { points: [0, 2, 5, 7, 9].map((x) => [x, 0]), numbers: false });
    expect(view.values()).not.toContain('-1/16');
    view.handle('P3').move([7, 3]);
    expect(view.description()).toContain('is at (7/2, −3/16)');
  });

  test('work on two points', () => {
    const view = drive(weights, {
      points: [
        [0, 0],
        [10, 0],
      ],
      segment: 0,
    });
    expect(lastNumbers(view, 2)).toEqual([5, 0]);
  });
});

describe('the traps', () => {
  test('the rows formula has the right ends only with the transpose', () => {
    const view = drive(transpose);
    expect(shown(view)).toContain('-1 2 -1 0 3 -5 0 2 -3 4 1 0 1 -1 0 0');
    expect(view.text()).toContain('Qi(0) = 1/2pi−1 − 1/2piQi(1) = pi+2');
    view.set({ transposed: true });
    expect(shown(view)).toContain('-1 3 -3 1 2 -5 4 -1 -1 0 1 0 0 2 0 0');
    expect(view.text()).toContain('Qi(0) = piQi(1) = pi+1');
  });

  test.each([
    ['short', 'Gap', 'Q4––––'],
    ['repeat', 'Corner', 'Q4p3p4p0p0'],
    ['wrap', 'Closed', 'Q4p3p4p0p1'],
  ])('closing a loop by "%s" gives: %s', (method, headline, lastRow) => {
    const view = drive(loop, { method });
    expect(view.description()).toContain(headline);
    expect(view.text()).toContain(lastRow);
  });
});

test("the lesson's code drives round the loop", () => {
  const lesson = readFileSync('content/through-the-points/catmull-rom.mdx', 'utf8');
  const loopPoint = runInThisContext(`(${lesson.match(/<Solution>\s*```js\n(.*?)```/s)?.[1]})`);
  expect(loopPoint(FIVE_POINTS, 1.5)).toEqual(near([15 / 8, 21 / 8]));
  expect(loopPoint(FIVE_POINTS, 4.5)).toEqual(near([65 / 16, -5 / 16]));
  expect(loopPoint(FIVE_POINTS, 5)).toEqual(near([0, 0]));
});

describe('knot spacing', () => {
  test.each([
    ['Uniform', 1, 'Doubles back'],
    ['Centripetal', Math.sqrt(15), 'Keeps going'],
    ['Chordal', 15, 'Keeps going'],
  ])('%s', (name, long, headline) => {
    const view = drive(knots);
    view.press(name);
    expect(lastNumbers(view, 3)).toEqual(near([long, 1, long]));
    expect(view.text()).toContain(headline);
  });

  test('a centripetal segment never doubles back', () => {
    const random = randomStream(3);
    for (let i = 0; i < 60; i++) {
      const points = [30, 1, 1, 30].map((size) => [size * (random() - 0.5), size * (random() - 0.5)]);
      expect(drive(knots, { points, alpha: 0.5 }).text()).toContain('Keeps going');
    }
  });
});

test('the acceleration jumps at p2', () => {
  expect(lastNumbers(drive(jolt, { t: 2 - 1e-9 }), 2)).toEqual(near([1, -1]));
  expect(lastNumbers(drive(jolt, { t: 2 }), 2)).toEqual(near([3, 1]));
});
