import drills from 'virtual:splinebook/drills';
import { expect } from 'vitest';
import { writeGrid } from '../../../src/practice/answers/read.ts';
import { makeProblem } from '../../../src/practice/drills/problem.ts';
import { unfoldAll } from './phone.ts';

/** The same shape, with its first number changed. */
const spoilt = (value) => value.replace(/\d+/, (digits) => `${digits}97`);

/** For each kind: put in the reference answer, or a wrong one. */
const ANSWER = {
  async choice(form, isRight, { correct }) {
    for (const [i, option] of (await form.locator('.option input').all()).entries()) {
      const wanted = correct.includes(i + 1) === isRight;
      if (wanted || (await option.getAttribute('type')) === 'checkbox') await option.setChecked(wanted);
    }
    if ((await form.locator('.option :checked').count()) === 0)
      await form.locator('.option input').first().check();
  },
  async typed(form, isRight, { key: { value } }) {
    await form
      .getByRole('textbox')
      .first()
      .fill(isRight ? value : spoilt(value));
  },
  async formula(form, isRight, { key: { value } }) {
    await form.getByRole('textbox').fill(isRight ? value : `${value} + 97`);
  },
  async drill(form, isRight, { drill }) {
    const { parts } = makeProblem(
      await drills.load(drill),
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
  async question(form, isRight, { parts, keys }) {
    const [{ parts: answers }] = Object.values(keys);
    for (const [i, { name, wanted }] of parts.entries()) {
      const field = form.locator(`[name=${name}]`);
      if (!wanted)
        await field.nth(isRight ? answers[i].correct[0] - 1 : Number(answers[i].correct[0] === 1)).check();
      else {
        // The answer as the part's own solution prints it.
        const printed = await form
          .locator(`[data-part=${name}] > .solution > p annotation`)
          .last()
          .textContent();
        await field.fill(isRight ? printed : `${printed} * ${97 + i}`);
      }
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

/** Each exercise must refuse a wrong answer with some help, and accept its reference answer. Returns their kinds. */
export async function answerEveryExercise(page) {
  const kinds = [];
  await page.evaluate(unfoldAll);
  for (const form of await page.locator('[data-exercise]:not([data-unmarked])').all()) {
    const {
      exercise: id,
      kind,
      spec,
    } = await form.evaluate((element) => {
      element.scrollIntoView();
      return { ...element.dataset };
    });
    await form.and(page.locator('[data-live]')).waitFor();
    for (const state of ['wrong', 'right']) {
      await ANSWER[kind](form, state === 'right', JSON.parse(spec));
      await (
        ['typed', 'formula'].includes(kind)
          ? form.getByRole('textbox').first()
          : form.locator('.actions > .primary')
      ).press('Enter');
      await expect.poll(() => form.getAttribute('data-state'), { message: id }).toBe(state);
      if (state === 'wrong')
        expect((await form.locator('.feedback').innerText()).length, id).toBeGreaterThan(22);
    }
    kinds.push(kind);
  }
  return kinds;
}
