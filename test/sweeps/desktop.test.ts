// Each page is opened once, and all that is asked of every page on a desktop is checked in that visit.
import { expect, test } from 'vitest';
import { answerEveryExercise } from '../browser/support/exercises.ts';
import { htmlOf, LESSONS, PAGES, useSite, wakeAll } from '../browser/support/site.ts';
import { BUDGETS, weigh } from '../support/weigh.ts';
import { expectAccessible } from './accessibility.ts';
import { expectFitForAHall } from './slides.ts';

const site = useSite();
site.hasWebGl = false;

/** Runs in the page: the figures whose live markup differs from what the build drew. */
function changedFigures(html) {
  const outline = (page) =>
    [...page.querySelectorAll('spline-figure')].map(
      (figure) => `${figure.querySelectorAll('*').length} ${figure.textContent}`,
    );
  const built = outline(new DOMParser().parseFromString(html, 'text/html'));
  return outline(document).filter((live, i) => live !== built[i]);
}

/** Opens a page, and scrolls through it. The scripts for WebGL are fetched even where it is turned off. */
async function openWithinBudgets(context, route) {
  const { page, first, last } = await weigh(context, site.url(route));
  expect.soft(first.all, 'bytes at first').toBeLessThanOrEqual(BUDGETS.all);
  expect.soft(first.script, 'script at first').toBeLessThanOrEqual(BUDGETS.firstScript);
  expect.soft(last.script, 'script when scrolled').toBeLessThanOrEqual(BUDGETS.scrolledScript);
  const onDemand = /\/(editor|search|cell-worker|katex)[^/]*\.js/i;
  expect.soft(last.files.filter(({ name }) => onDemand.test(name))).toEqual([]);
  await page.evaluate(() => document.querySelectorAll('.deeper').forEach((fold) => (fold.open = false)));
  return page;
}

test.each(PAGES)(
  '/%s is light, comes alive unchanged, and has sound slides, markup and exercises',
  async (route) => {
    const isLesson = LESSONS.includes(route);
    // Under reduced motion, a figure may start differently on purpose.
    const context = await site.newContext({ reducedMotion: 'no-preference' });
    const page = await (isLesson || route === ''
      ? openWithinBudgets(context, route)
      : site.open(route, {}, context));
    await wakeAll(page);
    expect.soft(await page.evaluate(changedFigures, htmlOf(route)), 'changed figures').toEqual([]);
    await page.emulateMedia({ reducedMotion: 'reduce' });
    if (isLesson) await expectFitForAHall(page);
    await expectAccessible(page);
    await answerEveryExercise(page);
  },
);
