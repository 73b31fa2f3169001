import drills from 'virtual:splinebook/drills';
import { parseHTML } from 'linkedom';
import { describe, expect, test } from 'vitest';
import { writeGrid } from '../../src/practice/answers/read.ts';
import { judgeAgainst } from '../../src/practice/answers/judge.ts';
import { makeProblem } from '../../src/practice/drills/problem.ts';
import { unfoldAll } from './support/phone.ts';
import { htmlOf, LESSONS, PAGES, useSite } from './support/site.ts';

const site = useSite();
site.hasWebGl = false;

/** The same shape, with its first number changed. */
const spoilt = (value) => value.replace(/\d+/, (digits) => `${digits}97`);

/** For each kind: put in the reference answer, or a wrong one. */
const ANSWER = {
  async choice(form, isRight) {
    for (const option of await form.locator('.option input').all()) {
      const wanted = ((await option.getAttribute('data-correct')) !== null) === isRight;
      if (wanted || (await option.getAttribute('type')) === 'checkbox') await option.setChecked(wanted);
    }
    if ((await form.locator('.option :checked').count()) === 0)
      await form.locator('.option input').first().check();
  },
  async typed(form, isRight) {
    const value = await form.getAttribute('data-value');
    await form
      .getByRole('textbox')
      .first()
      .fill(isRight ? value : (await form.getAttribute('data-variable')) ? `${value} + 97` : spoilt(value));
  },
  async drill(form, isRight) {
    const { parts } = makeProblem(
      await drills.load(await form.getAttribute('data-drill')),
      Number(await form.getByLabel('Seed').inputValue()),
    );
    for (const [i, { value, correct }] of parts.entries()) {
      const field = form.locator(`[name=part${i}]`);
      const firstCell = form
        .locator('.matrix-blank', { has: form.page().locator(`[name=part${i}]`) })
        .locator('input')
        .first();
      if (value)
        await (value.length > 1 ? firstCell : field).fill(
          isRight ? writeGrid(value) : spoilt(writeGrid(value)),
        );
      else await field.nth(isRight ? correct : Number(correct === 0)).check();
    }
  },
  async construct(form, isRight) {
    if (isRight) await form.locator('[data-solve]').dispatchEvent('click');
  },
  async code(form, isRight) {
    const starter = await form.locator('textarea').evaluate((area) => area.defaultValue);
    const solution = (await form.locator('.solution pre').allTextContents()).at(-1) ?? starter;
    await form.getByRole('textbox').focus();
    await form.locator('.cm-content').fill(isRight ? solution : starter);
  },
};

describe.each(PAGES.filter((route) => htmlOf(route).includes('data-exercise=')))('/%s', (route) => {
  test('refuses a wrong answer to each exercise, and accepts its reference answer', async () => {
    const page = await site.open(route);
    await page.evaluate(unfoldAll);
    for (const form of await page.locator('[data-exercise]:not([data-unmarked])').all()) {
      await form.scrollIntoViewIfNeeded();
      await form.and(page.locator('[data-live]')).waitFor();
      const [id, kind] = await form.evaluate(({ dataset }) => [dataset.exercise, dataset.kind]);
      for (const state of ['wrong', 'right']) {
        await ANSWER[kind](form, state === 'right');
        await (
          kind === 'typed' ? form.getByRole('textbox').first() : form.locator('.actions > .primary')
        ).press('Enter');
        await expect.poll(() => form.getAttribute('data-state'), { message: id }).toBe(state);
        if (state === 'wrong')
          expect((await form.locator('.feedback').innerText()).length, id).toBeGreaterThan(22);
      }
    }
  });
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
    ...parseHTML(htmlOf(route)).document.querySelectorAll('[data-kind=typed]'),
  ]);
  expect(forms.length).toBeGreaterThan(30);
  const refused = forms.filter(({ id, dataset, ownerDocument }) => {
    const formulas = [...ownerDocument.querySelectorAll(`[id="${id}"] .solution annotation`)].map(
      (tex) => tex.textContent,
    );
    const isRight = (typed) =>
      judgeAgainst(typed, { value: dataset.value, variable: dataset.variable ?? undefined }).state ===
      'right';
    // The last formula is the key under the solution.
    return !isRight(formulas.pop()) || !(id in IN_PIECES ? isRight(IN_PIECES[id]) : formulas.some(isRight));
  });
  expect(refused.map(({ id }) => id)).toEqual([]);
});
