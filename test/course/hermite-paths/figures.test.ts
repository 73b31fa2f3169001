import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import knotsFigure from '../../../src/course/hermite-paths/figures/hermite-knots.ts';
import pathWeights from '../../../src/course/hermite-paths/figures/hermite-path-weights.ts';
import pathFigure from '../../../src/course/hermite-paths/figures/hermite-path.ts';
import racetrack from '../../../src/course/hermite-paths/figures/hermite-racetrack.ts';
import { drive } from '../../support/drive.ts';

const numbers = (view) => view.values().map(Number);
const near = (values) => values.map((value) => expect.closeTo(value, 8));

describe('the code in the lesson', () => {
  const lesson = readFileSync(
    new URL('../../../content/hermite-curves/hermite-paths.mdx', import.meta.url),
    'utf8',
  ).replace(/<CodeCell.*?<\/CodeCell>/gs, '');
  const blocks = [...lesson.matchAll(/^```js\n(.*?)^```$/gms)].map((match) => match[1]);
  const lines = blocks.join('').split('\n');
  const run = (expression) =>
    JSON.parse(runInNewContext(`${blocks.join('')}\nJSON.stringify(${expression})`));

  test('is all JavaScript, in short lines', () => {
    expect(lesson.match(/^```/gm)).toHaveLength(2 * blocks.length);
    expect(lines.filter((line) => line.length > 72)).toEqual([]);
  });

  test('gives the results in its comments', () => {
    const claims = lines
      .map((line) => /^(.*);\s+\/\/ (\[.*\])$/.exec(line))
      .filter((claim) => claim !== null);
    expect(claims).toHaveLength(4);
    for (const [, call, result] of claims) expect(run(call)).toEqual(JSON.parse(result));
  });

  test('gives the worked values from coefficients', () => {
    expect(run('q0.value(0.5)')).toEqual([3 / 4, 1 / 2]);
    expect(run('q0.derivative(0.5)')).toEqual([3 / 2, 0]);
    expect(run('segment(p[1], p[2], m[1], m[2]).value(0.5)')).toEqual([11 / 8, 3 / 2]);
  });

  describe.each(['path(p, m, ', 'timedPath(p, m, [0, 1, 2], '])('%st)', (call) => {
    const at = (t) => run(`${call}${t})`);

    test('gives the worked values, and reaches both ends', () => {
      expect(at(0.5)).toEqual({ point: [3 / 4, 1 / 2], velocity: [3 / 2, 0] });
      expect(at(1.5).point).toEqual([11 / 8, 3 / 2]);
      expect(at(0)).toEqual({ point: [0, 0], velocity: [1, 3] });
      expect(at(2)).toEqual({ point: [2, 2], velocity: [0, 3] });
    });

    test('has an acceleration that jumps from (−8, 12) to (10, −12)', () => {
      // The velocity is quadratic, so this one-sided difference is exact.
      const acceleration = (h) => {
        const [v0, v1, v2] = [0, 1, 2].map((i) => at(1 + i * h).velocity);
        return [0, 1].map((k) => (-3 * v0[k] + 4 * v1[k] - v2[k]) / (2 * h));
      };
      expect(acceleration(-0.25)).toEqual(near([-8, 12]));
      expect(acceleration(0.25)).toEqual(near([10, -12]));
    });
  });

  test('stays C¹ on uneven knots, and agrees with SciPy’s CubicHermiteSpline', () => {
    const at = (t) => run(`timedPath(p, m, [0, 1, 3], ${t})`);
    expect(at(1 - 1e-12).velocity).toEqual(near([-1, 3]));
    expect(at(1).velocity).toEqual(near([-1, 3]));
    expect(at(2)).toEqual({ point: [1.25, 1.5], velocity: [1, -0.75] });
  });

  test('works in three dimensions', () => {
    expect(run('segment([1, 0, 2], [5, 4, 0], [8, 0, 4], [0, 4, -12]).derivative(0.5)')).toEqual([4, 5, -1]);
    expect(run('segment([0, 0, 0], [1, 1, 2], [1, 3, 2], [-1, 3, 2]).value(0.5)')).toEqual([0.75, 0.5, 1]);
  });
});

describe('hermite-path', () => {
  test('shows the worked values', () => {
    expect(numbers(drive(pathFigure))).toEqual(near([0.5, 3 / 4, 1 / 2, 3 / 2, 0]));
    expect(numbers(drive(pathFigure, { t: 1.5 })).slice(1, 3)).toEqual(near([11 / 8, 3 / 2]));
  });

  test('shows one velocity and two accelerations at the join', () => {
    const text = drive(pathFigure).text();
    expect(text).toContain('(−1, 3)(−1, 3)');
    expect(text).toContain('(−8, 12)(10, −12)');
  });

  test('keeps the answer back while it shows only the data', () => {
    expect(drive(pathFigure, { show: 'data' }).text()).not.toContain('0.75');
  });

  test('is C² once m₁ is dragged to (5/4, 0)', () => {
    const view = drive(pathFigure, { show: 'acceleration' });
    const grip = view.handle('M1');
    grip.move(grip.placeAt(grip.shown));
    expect(view.session.state.tangents[1]).toEqual([-1, 3]);
    view.handle('M1').move([1.41666666667, 1]);
    expect(view.session.state.tangents[1]).toEqual([1.25, 0]);
    expect(view.description()).toContain('from (1, 0) to (1, 0)');
  });

  test('takes other data, with one tangent for each point', () => {
    const points = [
      [0, 0],
      [4, 0],
    ];
    const view = drive(pathFigure, {
      points,
      tangents: [
        [0, 4],
        [0, -4],
      ],
    });
    expect(numbers(view).slice(1)).toEqual(near([2, 1, 6, 0]));
    expect(view.text()).toContain('no joins');
    expect(() => drive(pathFigure, { points })).toThrow('one for each of the 2 points');
  });
});

describe('hermite-racetrack', () => {
  test.each(['P0', 'P3', 'M0', 'M5'])('changes two segments when %s moves', (id) => {
    const view = drive(racetrack);
    view.handle(id).move([5, 2]);
    expect(view.description()).toContain('Segments changed: 2 of 6');
  });
});

describe('hermite-path-weights', () => {
  test.each([
    [1.25, [1, 0.25, 27 / 32, 5 / 32, 9 / 64, -3 / 64]],
    [2, [2, 0, 1, 0, 0, 0]],
    [3, [2, 1, 0, 1, 0, 0]],
  ])('shows the segment, u and the weights at t = %s', (t, expected) => {
    expect(numbers(drive(pathWeights, { t })).slice(1)).toEqual(near(expected));
  });
});

describe('hermite-knots', () => {
  const joinSpeeds = (view) => numbers(view).slice(1);

  test('halves and doubles the speed without scaling', () => {
    const view = drive(knotsFigure);
    expect(joinSpeeds(view)).toEqual(near([3, 1.5, 1.5, 3]));
    expect(view.text()).toContain('the speed jumps');
  });

  test('is C¹ on even knots', () => {
    const view = drive(knotsFigure, { knots: [0, 1.5, 3, 4.5] });
    expect(joinSpeeds(view)).toEqual(near([2, 2, 2, 2]));
    expect(view.text()).toContain('velocities agree');
  });

  test('is C¹ with scaling, and keeps dragged knots in order', () => {
    const view = drive(knotsFigure, { scaled: true });
    view.handle('T1').move([5, 0]);
    expect(view.session.state.knots).toEqual([0, 2.5, 3, 4]);
    expect(joinSpeeds(view)).toEqual(near([3, 3, 3, 3]));
  });

  test('refuses knots that do not rise', () => {
    expect(() => drive(knotsFigure, { knots: [0, 2, 2, 3] })).toThrow('knots must start at 0, rise');
  });
});
