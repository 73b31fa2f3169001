import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { shippedLessons } from '../../src/compiler/sources/selection.ts';
import { splinebook } from '../support/astro.ts';
import { makeProject } from '../support/project.ts';

const SHEETS = shippedLessons('.').filter(({ route }) => route.endsWith('-homework/'));

test.each(SHEETS)('$route gives full marks for its own written solutions', async ({ route, path }) => {
  const exercises = [
    ...readFileSync(path, 'utf8').matchAll(
      /^<(Answer|Formula|CodeCell) id="(.*?)"[^]*?<Solution>([^]*?)<\/Solution>/gm,
    ),
  ];
  const answers = exercises.map(([, kind, id, solution]) => [
    id,
    kind === 'CodeCell'
      ? { code: /```js([^]*)```/.exec(solution)[1] }
      : {
          answer: solution
            .match(/\$[^$]+\$/g)
            .at(-1)
            .replace(/.*= |\$/g, ''),
        },
  ]);
  const handIn = {
    format: 'splinebook-hand-in',
    version: 1,
    sheet: route,
    edition: '',
    student: 'a',
    saved: '',
    answers: Object.fromEntries(answers),
  };
  const cwd = makeProject(
    'example-homework',
    { 'a.json': JSON.stringify(handIn) },
    { title: 'A', lessons: [route] },
  );
  await splinebook(cwd, 'mark', 'a.json', '--any-version');
  const [names, marks] = readFileSync(`${cwd}/marks/marks.csv`, 'utf8')
    .split('\n')
    .map((line) => line.split(','));
  expect(answers.length).toBeGreaterThan(1);
  expect(answers.filter(([id]) => !(Number(marks[names.indexOf(id)]) > 0))).toEqual([]);
});
