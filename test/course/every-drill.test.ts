import { expect, test } from 'vitest';
import { spokenContent } from '../../src/kit/index.ts';
import { writeGrid } from '../../src/practice/answers/read.ts';
import { makeProblem } from '../../src/practice/drills/problem.ts';
import { drillsInOrder } from '../../src/practice/drills/worksheet.ts';
import { workedSolution } from '../../src/practice/drills/view.ts';
import { judgeProblem } from '../../src/practice/kinds/drill/judge.ts';
import { asked, problemsOf } from '../support/drills.ts';

const DRILLS = Object.fromEntries(await drillsInOrder());

test.each(Object.keys(DRILLS))('%s accepts its own answer, for every seed', async (kind) => {
  const problems = await problemsOf(kind);
  for (const problem of problems) {
    const typed = problem.parts.map((part) => (part.value ? writeGrid(part.value) : String(part.correct)));
    expect(judgeProblem(problem, typed).state).toBe('right');
    expect(spokenContent(workedSolution(problem))).not.toMatch(/NaN|undefined|\$/);
  }
  expect(new Set(problems.map(asked)).size).toBeGreaterThan(55);
});

test('a printed seed keeps its problem', () => {
  expect(
    Object.values(DRILLS)
      .slice(0, 7)
      .map((drill) => asked(makeProblem(drill, 7))),
  ).toMatchSnapshot();
});

test('a drill names a known mistake', () => {
  const problem = makeProblem(DRILLS['bezier-to-hermite'], 3);
  const typed = problem.parts.map(({ value }) => writeGrid([value[0].map((entry) => entry.div(3))]));
  expect(spokenContent(judgeProblem(problem, typed).message)).toContain('A factor 3 is missing');
});
