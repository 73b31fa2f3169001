import drills from 'virtual:splinebook/drills';
import { expect, test } from 'vitest';
import { makeProblem } from '../../src/practice/drills/problem.ts';
import { SOLVER_LESSON, useSite } from './support/site.ts';

const site = useSite();

/** Runs in the page: what has the focus. */
function focused() {
  const element = document.activeElement;
  const form = element.closest('[data-exercise]');
  return {
    is: [
      '.pager a',
      '[data-guess]',
      '[data-place]',
      '.deeper:not([open]) > summary',
      '[data-reveal=next]',
      '.cells input',
      '.cm-content, textarea',
      '.option input',
      '[type=text]:not([name=seed])',
      '[data-handle]',
      '.actions > .primary',
    ].find((kind) => element.matches(kind)),
    option: element.value,
    handle: element.dataset.handle,
    name: element.name || element.closest('.matrix-blank')?.querySelector('[name]').name,
    cell: [...(element.closest('.cells')?.children ?? [])].indexOf(element),
    exercise: form && {
      ...form.dataset,
      ...JSON.parse(form.dataset.spec),
      seed: Number(form.elements.seed?.value),
      code: [...form.querySelectorAll('.solution pre')].at(-1)?.textContent,
    },
  };
}

/** From the lesson's starting slopes to the nearest that the natural ones can be reached. */
const CONSTRUCTION = { M0: ['0.5', '3'], M3: ['1.5', '3'] };

test('the natural spline’s lesson can be finished by keyboard alone', async () => {
  const page = await site.open(SOLVER_LESSON);
  const { keyboard } = page;
  const valueOf = async ({ exercise, name, cell }) => {
    if (!exercise.drill) return exercise.key.value;
    const { parts } = makeProblem(await drills.load(exercise.drill), exercise.seed);
    return parts[Number(name.slice(4))].value.flat()[cell].toFraction();
  };
  const steer = async (wanted) => {
    for (const [axis, keys] of [
      ['ArrowLeft', 'ArrowRight'],
      ['ArrowDown', 'ArrowUp'],
    ].entries()) {
      const gap = async () =>
        wanted[axis] - (await page.evaluate(() => document.activeElement.dataset.at)).split(',')[axis];
      for (let i = 0; i < 30 && (await gap()) !== 0; i++)
        await keyboard.press(keys[Number((await gap()) > 0)]);
    }
  };

  for (let stops = 0, at = {}; at.is !== '.pager a'; stops++) {
    expect(stops).toBeLessThan(900);
    await keyboard.press('Tab');
    at = await page.evaluate(focused);
    if (at.exercise) await page.locator(`[data-exercise="${at.exercise.exercise}"][data-live]`).waitFor();
    if (at.is === '[data-guess]' || at.is === '[data-place]') {
      await keyboard.press('Enter');
      if (at.is === '[data-place]') {
        await page.locator('[data-handle=guess]:focus').waitFor();
        await keyboard.press('ArrowLeft');
        await keyboard.press('Enter');
      }
      await page.locator('.reveal:focus').waitFor();
    } else if (at.is === '[data-reveal=next]') {
      while ((await page.evaluate(focused)).is === at.is) await keyboard.press('Enter');
    } else if (at.is === '.cm-content, textarea') {
      await page.locator('.cm-content:focus').waitFor();
      await keyboard.press('Control+a');
      await keyboard.insertText(at.exercise.code);
    } else if (at.is === '.option input') {
      const { correct, hasSeveral } = at.exercise;
      // Tab stops at each checkbox, and once in a group of radio buttons.
      if (!hasSeveral) for (let i = 1; i < correct[0]; i++) await keyboard.press('ArrowDown');
      if (!hasSeveral || correct.includes(Number(at.option))) await keyboard.press('Space');
    } else if (at.is === '[data-handle]')
      await (at.exercise && at.handle in CONSTRUCTION && steer(CONSTRUCTION[at.handle]));
    else if (at.is === '.cells input' || at.is?.startsWith('[type=text]'))
      await keyboard.type(await valueOf(at));
    else if (at.is && at.is !== '.pager a') await keyboard.press('Enter');
  }
  const unsolved = page.locator('[data-exercise]:not([data-state=right])');
  await expect
    .poll(() => unsolved.evaluateAll((forms) => forms.map(({ id, innerText }) => id + innerText)), {
      timeout: 15_000,
    })
    .toEqual([]);
  await expect
    .poll(() => page.locator('.contents [aria-current] .tally').getAttribute('data-done'), {
      timeout: 15_000,
    })
    .toBe('all');
  expect(await page.locator('[data-predict]:not([data-predict=answered]), .deeper:not([open])').count()).toBe(
    0,
  );
});
