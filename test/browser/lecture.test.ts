import { beforeAll, expect, test } from 'vitest';
import { build } from '../support/astro.ts';
import { makeProject } from '../support/project.ts';
import { BASE } from './support/build.ts';
import { useSite } from './support/site.ts';

const LESSON = String.raw`
## First

Say this first.

$$ a = 1 $$

<NewSlide />

$$ b = 2 $$

<OffSlides>

$$ c = 3 $$

</OffSlides>

<OnSlides>

Show this.

</OnSlides>

## Second

It has four points. Drag one of them.

<CasteljauConstruction rounds={1} t={0.5}>The ladder. Press Next. What happens? Go to <Try keep t={0.25}>a quarter</Try>.</CasteljauConstruction>
`;

const sites = {};
beforeAll(async () => {
  const cwd = makeProject('lecture', { 'content/a.mdx': LESSON });
  await build([], { cwd, env: { BASE_PATH: BASE } });
  sites[BASE] = `${cwd}/dist`;
});
const site = useSite(sites);

const shown = (page) =>
  page
    .locator('.lesson > :is(h2, p, .equation, figure):visible')
    .evaluateAll((blocks) =>
      blocks.map(
        (block) => block.dataset.figure ?? (block.querySelector('annotation') ?? block).textContent.trim(),
      ),
    );

test('the author says what is on the slides, and the rest is in the speaker’s window', async () => {
  const page = await site.open('a/#slide-2');
  const [notes] = await Promise.all([
    page.waitForEvent('popup'),
    page.getByRole('button', { name: 'Notes' }).click(),
  ]);
  expect(await shown(page)).toEqual(['First', 'a = 1']);
  expect(await notes.locator('article').innerText()).toContain('Say this first.');
  await notes.keyboard.press('ArrowRight');
  await expect.poll(() => shown(page)).toEqual(['b = 2', 'Show this.']);
  expect(await page.locator('.slide-title').innerText()).toBe('First');
  expect(await notes.locator('annotation').textContent()).toContain('c = 3');
  await page.keyboard.press('ArrowRight');
  await notes.getByRole('button', { name: 'a quarter' }).click();
  await expect.poll(() => page.locator('[type=range]').inputValue()).toBe('0.25');
  await page.keyboard.press('Escape');
  await expect.poll(() => notes.isClosed()).toBe(true);
  expect((await shown(page)).length).toBe(9);
});

test('a handout gives no orders, and has a stepped figure at its last step', async () => {
  const page = await site.open('a/');
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await page.emulateMedia({ media: 'print' });
  const text = await page.locator('.lesson').innerText();
  expect(['four points.', 'The ladder.', 'Round 3 of 3'].filter((words) => !text.includes(words))).toEqual(
    [],
  );
  expect(text).not.toMatch(/Drag|Press|What happens|quarter|Round 1/);
  await page.evaluate(() => dispatchEvent(new Event('afterprint')));
  expect(await page.locator('.plot-area').count()).toBe(1);
});
