import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { judge as judgeFormula } from '../../src/practice/kinds/formula/judge.ts';
import { judge as judgeTyped } from '../../src/practice/kinds/typed/judge.ts';
import { answerEveryExercise } from './support/exercises.ts';
import { htmlOf, LESSONS, useSite } from './support/site.ts';

const site = useSite();
site.hasWebGl = false;

test('each kind of exercise refuses a wrong answer, and accepts its reference answer', async () => {
  const kinds = [];
  for (const page of ['exercises', 'questions'])
    kinds.push(...(await answerEveryExercise(await site.open(`guide/${page}/`))));
  expect([...new Set(kinds)].sort()).toEqual([
    'choice',
    'code',
    'construct',
    'drill',
    'formula',
    'question',
    'typed',
  ]);
});

test('each lesson but the project has four exercises of two kinds, and the course has six code cells', () => {
  const lessons = LESSONS.filter((route) => !route.includes('roller-coaster')).map(htmlOf);
  const kinds = lessons.map((html) => [...html.matchAll(/data-kind="(\w+)"/g)].map(([, kind]) => kind));
  expect(kinds.map((list) => list.length >= 4 && new Set(list).size >= 2)).toEqual(Array(19).fill(true));
  expect(kinds.flat().filter((kind) => kind === 'code').length).toBeGreaterThanOrEqual(6);
});

/** These solutions give the answer in words or in pieces. This is what a student copies from them. */
const IN_PIECES = {
  'subdivision-cut-at-a-third': '(3, 6), (7, 8), (15, 6), (27, 0).',
  'b-splines-redraw': '7, 10',
  'b-splines-refine-twice': String.raw`\tfrac{11}4, \tfrac{11}4`,
  'surfaces-differences': '61, 115.',
};

test('every typed exercise accepts its answer as its own solution prints it', () => {
  const forms = LESSONS.flatMap((route) => [
    ...parseHTML(htmlOf(route)).document.querySelectorAll('[data-kind=typed], [data-kind=formula]'),
  ]);
  expect(forms.length).toBeGreaterThan(30);
  const refused = forms.filter((form) => {
    const { id, ownerDocument } = form;
    const formulas = [...ownerDocument.querySelectorAll(`[id="${id}"] .solution annotation`)].map(
      (tex) => tex.textContent,
    );
    const judge = form.dataset.kind === 'formula' ? judgeFormula : judgeTyped;
    const isRight = (answer) =>
      judge(JSON.parse(form.getAttribute('data-spec')), { answer }).state === 'right';
    // The last formula is the key under the solution.
    return !isRight(formulas.pop()) || !(id in IN_PIECES ? isRight(IN_PIECES[id]) : formulas.some(isRight));
  });
  expect(refused.map(({ id }) => id)).toEqual([]);
});
