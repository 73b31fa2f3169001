// Predictions, folds, links in the prose, formulas that break, and the review.
import drills from 'virtual:splinebook/drills';
import { beforeAll, describe, expect, test } from 'vitest';
import { writeGrid } from '../../src/practice/answers/read.ts';
import { makeProblem } from '../../src/practice/drills/problem.ts';
import { build } from '../support/astro.ts';
import { makeProject } from '../support/project.ts';
import { BASE } from './support/build.ts';
import { UPRIGHT } from './support/phone.ts';
import { centreOf, useSite, violations } from './support/site.ts';

const LESSON = String.raw`
<Predict>
  Which way?
  <Guess>Left</Guess>
  <Guess correct>Right</Guess>
  <Reveal t={1}>Because it ends there.</Reveal>
</Predict>

<ArchPoint id="fig:one" t={0}>Go <Try keep t={0.25}>on</Try>, or <Try t={0.75}>afresh</Try>.</ArchPoint>

<Predict point={[1.75, 1.5]}>
  Where?
  <Reveal t={0.5}>In the middle.</Reveal>
</Predict>

<ArchPoint id="fig:two" t={0} />

$$ Q(t) = (2t^3 - 3t^2 + 1)p_0 + (t^3 - 2t^2 + t)m_0 + (t^3 - t^2)m_1 \label{eq:long} $$

<Deeper title="A side road">

Aardvarks. $$ x = 1 \label{eq:folded} $$

</Deeper>

<div style="height:3000px" />

Set <Try figure="fig:one" t={0.5}>the first figure</Try>, and see \eqref{eq:folded}.

<Drill id="one" kind="lerp-point" />
<Drill id="two" kind="hermite-value" />
`;

const sites = {};
const site = useSite(sites);
beforeAll(async () => {
  const cwd = makeProject('asking', {
    'content/a.mdx': LESSON,
    'content/b.mdx': '<Drill id="three" kind="classify-join" />',
  });
  await build([], { cwd, env: { BASE_PATH: BASE } });
  sites[BASE] = `${cwd}/dist`;
});

const tOf = (page, id) => expect.poll(() => page.locator(`[id="fig:${id}"] [type=range]`).inputValue());
const button = (page, name) => page.getByRole('button', { name, exact: true });

test('a guess is followed by the figure’s answer and the reason, both on screen, and is not marked', async () => {
  const page = await site.open('a/', UPRIGHT);
  expect(await page.getByText('Because it ends').isVisible()).toBe(false);
  await button(page, 'Left').tap();
  await tOf(page, 'one').toBe('1');
  for (const part of [page.getByText('Because it ends'), page.locator('.stage').first()]) {
    const { y, height } = await part.boundingBox();
    expect([y > 50, y + height <= 667]).toEqual([true, true]);
  }
  expect(await page.evaluate(() => Object.keys(localStorage))).toEqual([]);
  expect(await violations(page)).toEqual([]);
});

test('a placed guess is shown beside the true point, until the figure changes', async () => {
  const page = await site.open('a/');
  await button(page, 'Place a guess').click();
  const guess = page.locator('[data-handle=guess]');
  const before = await guess.getAttribute('data-at');
  await page.keyboard.press('ArrowLeft');
  expect(await guess.getAttribute('data-at')).not.toBe(before);
  await button(page, 'That is my guess').click();
  await tOf(page, 'two').toBe('0.5');
  const [ring, point] = await Promise.all(
    ['.dot.good', '.dot:not(.hollow)'].map((kind) => centreOf(page.locator(`[id="fig:two"] ${kind}`))),
  );
  expect(Math.hypot(ring[0] - point[0], ring[1] - point[1])).toBeLessThan(1);
  await page.locator('[id="fig:two"] [data-handle=P1]').press('ArrowUp');
  expect(await page.getByText('your guess', { exact: true }).count()).toBe(0);
});

test('<Try keep> builds on a drag, and plain <Try> starts again', async () => {
  const page = await site.open('a/');
  const handle = page.locator('[id="fig:one"] [data-live] [data-handle=P1]');
  await handle.press('ArrowUp');
  for (const [name, t, at] of [
    ['on', '0.25', '1,3.25'],
    ['afresh', '0.75', '1,3'],
  ]) {
    await button(page, name).click();
    await tOf(page, 'one').toBe(t);
    expect(await handle.getAttribute('data-at')).toBe(at);
  }
});

test('a link to a distant figure shows it, and offers the way back', async () => {
  const page = await site.open('a/', UPRIGHT);
  await button(page, 'the first figure').scrollIntoViewIfNeeded();
  const [, before] = await centreOf(button(page, 'the first figure'));
  await button(page, 'the first figure').dispatchEvent('click');
  await tOf(page, 'one').toBe('0.5');
  const [, shown] = await centreOf(page.locator('.stage').first());
  expect(shown > 0 && shown < 667).toBe(true);
  await button(page, 'Back to the text').tap();
  expect(Math.abs((await centreOf(button(page, 'the first figure')))[1] - before)).toBeLessThan(40);
  await expect.poll(() => button(page, 'Back to the text').count()).toBe(0);
});

describe('what is folded', () => {
  const isShown = (page, words = 'Aardvarks.') =>
    expect.poll(() => page.locator('.lesson').getByText(words).isVisible());

  test('is reached by a link and by the search', async () => {
    const page = await site.open('a/');
    await isShown(page).toBe(false);
    await page.locator('a.reference').click();
    await isShown(page).toBe(true);
    await page.goto(site.url('b/'));
    await page.keyboard.press('Control+k');
    await page.getByRole('searchbox').fill('aardvarks');
    await page.locator('.search li a').click();
    await isShown(page).toBe(true);
  });

  test('is printed, with the answers to predictions, also without a script', async () => {
    const page = await site.open('a/', { javaScriptEnabled: false });
    await page.emulateMedia({ media: 'print' });
    for (const fold of await page.locator('.deeper, .answer').all()) {
      const [whole, summary] = await Promise.all(
        [fold, fold.locator('summary')].map((part) => part.boundingBox()),
      );
      expect(whole.height).toBeGreaterThan(summary.height + 15);
    }
  });
});

test('a formula is one line when there is room, and breaks outside its brackets when there is not', async () => {
  const page = await site.open('a/#eq:long');
  const lines = () =>
    page
      .locator('[id="eq:long"] .katex-base')
      .evaluateAll((pieces) =>
        [
          ...Map.groupBy(pieces, (piece) => Math.round(piece.getBoundingClientRect().bottom / 12)).values(),
        ].map((line) => line.map(({ textContent }) => textContent).join('')),
      );
  expect(await lines()).toHaveLength(1);
  await page.setViewportSize({ width: 320, height: 640 });
  const [, ...rest] = await lines();
  expect(rest.length).toBeGreaterThan(0);
  for (const line of rest) expect(line).toMatch(/^\+\(/);
  expect(await page.locator('[id="eq:long"]').evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
});

test('the review asks from the lessons that were begun, the missed kind first', async () => {
  const page = await site.open('review/');
  await page.getByText('Tick the lessons').waitFor();
  await page.goto(site.url('a/'));
  const { parts } = makeProblem(await drills.load('lerp-point'), 1);
  for (const [id, typed, state] of [
    ['one', writeGrid(parts[0].value), 'right'],
    ['two', '(97, 97)', 'wrong'],
  ]) {
    await page.locator(`#${id} [name=part0]`).fill(typed);
    await page.keyboard.press('Enter');
    await page.locator(`#${id}[data-state=${state}]`).waitFor();
  }
  for (let visit = 0; visit < 3; visit++) {
    await page.goto(site.url('review/'));
    await expect.poll(() => page.locator('[data-title]').textContent()).toBe('Evaluate a Hermite segment');
  }
  await page.locator('[name=part0]').fill('(97, 97)');
  await page.keyboard.press('Enter');
  await page.getByText('0 of 1 right').waitFor();
  await button(page, 'Next problem').click();
  await expect.poll(() => page.locator('[data-title]').textContent()).toBe('A point on a line');
  expect(await page.locator('[name=part0]').inputValue()).toBe('');
  expect(await page.locator('[data-count]').textContent()).toBe('1 of 2');
});
