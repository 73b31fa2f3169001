import drills from 'virtual:splinebook/drills';
import { spokenContent } from '../../src/kit/index.ts';
import { makeProblem } from '../../src/practice/drills/problem.ts';

/** The problems that a kind of drill makes from its first sixty seeds. */
export async function problemsOf(kind) {
  const drill = await drills.load(kind);
  return Array.from({ length: 60 }, (_, seed) => makeProblem(drill, seed));
}

export const asked = (problem) => spokenContent(problem.question).replaceAll('−', '-');
export const pointsIn = (problem) =>
  [...asked(problem).matchAll(/\((-?\d+), (-?\d+)\)/g)].map(([, x, y]) => [Number(x), Number(y)]);
export const answers = (problem) => problem.parts.map(({ value }) => value.map((row) => row.map(Number)));
export const mix = (points, weights) =>
  [0, 1].map((axis) => weights.reduce((sum, weight, i) => sum + weight * points[i][axis], 0));
