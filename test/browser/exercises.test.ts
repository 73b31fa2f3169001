import { describe, expect, test } from 'vitest';
import { writeGrid } from '../../src/practice/answers/grid.ts';
import { makeProblem } from '../../src/practice/drills/index.ts';
import { htmlOf, LESSONS, PAGES, useSite } from './support/site.ts';

const site = useSite();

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
      .fill(isRight ? value : (await form.getAttribute('data-variable')) ? `${value} + 97` : spoilt(value));
  },
  async drill(form, isRight) {
    const { parts } = makeProblem(
      await form.getAttribute('data-drill'),
      Number(await form.getByLabel('Seed').inputValue()),
    );
    for (const [i, { value, correct }] of parts.entries()) {
      const field = form.locator(`[name=part${i}]`);
      if (value) await field.fill(isRight ? writeGrid(value) : spoilt(writeGrid(value)));
      else await field.nth(isRight ? correct : Number(correct === 0)).check();
    }
  },
  async construct(form, isRight) {
    if (isRight) await form.locator('[data-solve]').dispatchEvent('click');
  },
  async code(form, isRight) {
    const starter = await form.locator('textarea').evaluate((area) => area.defaultValue);
    const solution = (await form.locator('.solution pre').allTextContents()).at(-1) ?? starter;
    const wrong = (await form.getAttribute('data-task')) ? starter : 'plot(nothing);';
    await form.getByRole('textbox').focus();
    await form.locator('.cm-content').fill(isRight ? solution : wrong);
  },
};

describe.each(PAGES.filter((route) => htmlOf(route).includes('data-exercise=')))('/%s', (route) => {
  test('refuses a wrong answer to each exercise, and accepts its reference answer', async () => {
    const page = await site.open(route);
    for (const form of await page.locator('[data-exercise]').all()) {
      await form.scrollIntoViewIfNeeded();
      await form.and(page.locator('[data-live]')).waitFor();
      const [id, kind] = await form.evaluate(({ dataset }) => [dataset.exercise, dataset.kind]);
      for (const state of ['wrong', 'right']) {
        await ANSWER[kind](form, state === 'right');
        await (kind === 'typed' ? form.getByRole('textbox') : form.locator('.actions > .primary')).press(
          'Enter',
        );
        await expect
          .poll(() => form.getAttribute('data-state'), { timeout: 15_000, message: id })
          .toBe(state);
        if (state === 'wrong')
          expect((await form.locator('.feedback').innerText()).length, id).toBeGreaterThan(22);
      }
    }
  });
});

test('each of the 14 lessons has four exercises of two kinds, and the course has six code cells', () => {
  const lessons = LESSONS.map(htmlOf);
  const kinds = lessons.map((html) => [...html.matchAll(/data-kind="(\w+)"/g)].map(([, kind]) => kind));
  expect(kinds.map((list) => list.length >= 4 && new Set(list).size >= 2)).toEqual(Array(14).fill(true));
  expect(kinds.flat().filter((kind) => kind === 'code').length).toBeGreaterThanOrEqual(6);
});
