import { expect, test } from 'vitest';
import { spokenContent } from '../../src/kit/index.ts';
import { writeGrid } from '../../src/practice/answers/grid.ts';
import { DRILL_TITLES, makeProblem } from '../../src/practice/drills/index.ts';
import { judgeProblem, workedSolution } from '../../src/practice/drills/view.ts';
import { expectClose } from '../support/close.ts';

const SEEDS = Array.from({ length: 60 }, (_, i) => i);
const asked = (problem) => spokenContent(problem.question).replaceAll('−', '-');
const pointsIn = (problem) =>
  [...asked(problem).matchAll(/\((-?\d+), (-?\d+)\)/g)].map(([, x, y]) => [Number(x), Number(y)]);
const answers = (problem) => problem.parts.map(({ value }) => value.map((row) => row.map(Number)));
const mix = (points, weights) =>
  [0, 1].map((axis) => weights.reduce((sum, weight, i) => sum + weight * points[i][axis], 0));

/** Each checks a problem's answer from the words of its question alone. */
const CHECKS = {
  'hermite-value'(problem) {
    const [, n, d] = /t = (\d)\/(\d)/.exec(asked(problem));
    const t = n / d;
    expectClose(
      answers(problem),
      mix(pointsIn(problem), [
        (1 + 2 * t) * (1 - t) ** 2,
        t * t * (3 - 2 * t),
        t * (1 - t) ** 2,
        t * t * (t - 1),
      ]),
    );
  },
  'hermite-to-bezier': (problem) =>
    expectClose(
      answers(problem),
      [
        [1, 0, 1 / 3],
        [0, 1, 0, -1 / 3],
      ].map((w) => mix(pointsIn(problem), w)),
    ),
  'bezier-to-hermite': (problem) =>
    expectClose(
      answers(problem),
      [
        [-3, 3],
        [0, 0, -3, 3],
      ].map((w) => mix(pointsIn(problem), w)),
    ),
  'catmull-rom-tangents'(problem) {
    const p = pointsIn(problem);
    const padded = asked(problem).includes('closed') ? [p[4], ...p, p[0]] : [p[0], ...p, p[4]];
    expectClose(
      answers(problem),
      problem.parts.map(({ label }) => mix(padded.slice(Number(/\d/.exec(label))), [-0.5, 0, 0.5])),
    );
  },
  'natural-system': (problem) =>
    expectClose(
      answers(problem)[2],
      [
        [-1.25, 1.5, -0.25],
        [-0.5, 0, 0.5],
        [0.25, -1.5, 1.25],
      ].map((w) => mix(pointsIn(problem), w)),
    ),
  'clamped-system'(problem) {
    const [p, slopes] = [pointsIn(problem), answers(problem)[2]];
    expectClose([slopes[0], slopes[3]], p.slice(4));
    for (const i of [0, 1]) expectClose(mix(slopes.slice(i), [1, 4, 1]), mix(p.slice(i), [-3, 0, 3]));
  },
  'classify-join'(problem) {
    const [[q, r], [dq, dr], [ddq, ddr]] = problem.solution
      .slice(0, 3)
      .map((line) => pointsIn({ question: line }));
    const same = (a, b) => a.join() === b.join();
    const isAligned = dq[0] * dr[1] === dq[1] * dr[0] && dq[0] * dr[0] + dq[1] * dr[1] > 0;
    expect(problem.parts[0].correct).toBe(
      [same(q, r), isAligned, same(dq, dr), same(ddq, ddr), false].indexOf(false),
    );
  },
};

test.each(Object.keys(DRILL_TITLES))('%s has the right answer, and accepts it, for every seed', (kind) => {
  const problems = SEEDS.map((seed) => makeProblem(kind, seed));
  for (const problem of problems) {
    CHECKS[kind](problem);
    const typed = problem.parts.map((part) => (part.value ? writeGrid(part.value) : String(part.correct)));
    expect(judgeProblem(problem, typed).state).toBe('right');
    expect(spokenContent(workedSolution(problem))).not.toMatch(/NaN|undefined|\$/);
  }
  expect(new Set(problems.map(asked)).size).toBeGreaterThan(55);
});

test('a printed seed keeps its problem', () => {
  expect(Object.keys(DRILL_TITLES).map((kind) => asked(makeProblem(kind, 7)))).toMatchSnapshot();
});

test('a drill names a known mistake', () => {
  const problem = makeProblem('bezier-to-hermite', 3);
  const typed = problem.parts.map(({ value }) => writeGrid([value[0].map((entry) => entry.div(3))]));
  expect(spokenContent(judgeProblem(problem, typed).message)).toContain('A factor 3 is missing');
});
