import { readdirSync, readFileSync } from 'node:fs';
import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { BASE } from './support/build.ts';
import { BUILT } from './support/build.ts';
import { htmlOf, PHONE, SOLVER_LESSON, useSite, violations, wakeAll } from './support/site.ts';

const site = useSite();

test('search finds a section, with or without accents', async () => {
  const page = await site.open('');
  await page.keyboard.press('Control+k');
  await page.getByRole('searchbox').fill('bezier');
  await page.locator('.search li', { hasText: 'Bézier' }).first().waitFor();
  expect(await violations(page)).toEqual([]);
  await page.getByRole('searchbox').fill('tridiagonal pivot');
  await page.keyboard.press('Enter');
  await page.waitForURL(`**/${SOLVER_LESSON}#*`);
});

test('the contents open on a phone', async () => {
  const page = await site.open('', PHONE);
  await page.getByRole('button', { name: 'Contents' }).tap();
  await page
    .getByRole('navigation', { name: 'Course' })
    .getByRole('link', { name: 'The natural spline' })
    .tap();
  await page.waitForURL(site.url(SOLVER_LESSON));
  expect(await page.locator('h1').textContent()).toBe('The natural spline');
});

test('the theme and the matrix layout are remembered', async () => {
  const page = await site.open('hermite-curves/hermite-matrix/');
  await page.getByRole('button', { name: 'Dark theme' }).click();
  await page.locator('.basis-matrix').first().getByRole('button', { name: 'Ascending' }).click();
  await page.reload();
  expect(await page.locator('html').getAttribute('data-theme')).toBe('dark');
  const stated = page.locator('.basis-matrix').first().locator('[data-in-layout]:visible mtd');
  const ascending = '1 0 0 0 0 1 0 0 -3 -2 3 -1 2 1 -2 1';
  expect((await stated.allTextContents()).join(' ').replaceAll('−', '-')).toBe(ascending);
  await wakeAll(page);
  const live = page
    .locator('[data-figure=hermite-segment]')
    .getByRole('table', { name: 'B', exact: true })
    .first()
    .locator('[data-value]');
  expect(await live.evaluateAll((cells) => cells.map((cell) => cell.dataset.value).join(' '))).toBe(
    ascending,
  );
});

test('a term shows its definition by pointer, keyboard and touch', async () => {
  for (const [options, act] of [
    [{}, 'hover'],
    [{}, 'focus'],
    [PHONE, 'tap'],
  ]) {
    const page = await site.open(SOLVER_LESSON, options);
    await page.locator('.term').first()[act]();
    const popup = page.locator('.popup:popover-open');
    const { x, width } = await popup.boundingBox();
    expect(x + width).toBeLessThanOrEqual(page.viewportSize().width);
    expect((await popup.textContent()).length).toBeGreaterThan(20);
    await page.keyboard.press('Escape');
    expect(await popup.count()).toBe(0);
  }
});

test('a reference previews its equation, and a derivation unfolds step by step', async () => {
  const page = await site.open('using-and-extending/b-splines/');
  for (const kind of ['.elsewhere', ':not(.elsewhere)']) {
    const reference = page
      .locator(`a[data-preview^=Equation]${kind}:not(.step *, .exercise *, .predict *)`)
      .first();
    await reference.evaluate((link) => link.closest('.deeper')?.setAttribute('open', ''));
    const { pathname, hash } = new URL(await reference.evaluate((link) => link.href));
    const { document } = parseHTML(htmlOf(pathname.replace(BASE, '')));
    await reference.hover();
    const previewed = () => page.locator('.preview:popover-open annotation').textContent();
    await expect
      .poll(previewed)
      .toBe(document.getElementById(hash.slice(1)).querySelector('annotation').textContent);
  }
  const derivation = page.locator('.derivation').first();
  expect(await derivation.locator('.step:visible').count()).toBe(1);
  await derivation.getByRole('button', { name: 'Next step' }).click();
  expect(await derivation.locator('.step:visible').count()).toBe(2);
});

test('a wrong address gets the 404 page, with a way back', async () => {
  site.expected = /404/;
  const page = await site.open('no/such/lesson/');
  expect(await violations(page)).toEqual([]);
  await page.getByRole('link', { name: 'front page' }).click();
  await page.waitForURL(site.url(''));
});

test('the search fits a low window, and one Escape closes it', async () => {
  const page = await site.open('');
  await page.keyboard.press('Control+k');
  await page.getByRole('searchbox').fill('curve');
  await page.locator('.search li').first().waitFor();
  const { y, height } = await page.getByRole('dialog').boundingBox();
  expect(y + height).toBeLessThanOrEqual(800);
  await page.keyboard.press('Escape');
  expect(await page.getByRole('dialog').count()).toBe(0);
});

test('the front page belongs to no part', () =>
  expect(htmlOf('')).not.toMatch(/lesson-head"><p class="kicker"/));

test('the table of families agrees with the known results', async () => {
  const page = await site.open('reference/');
  const rows = await page
    .locator('.table tbody')
    .first()
    .evaluate((body) =>
      [...body.rows].map((row) =>
        [...row.cells].map((cell) => (cell.querySelector('annotation') ?? cell).textContent.trim()).join(),
      ),
    );
  expect(rows).toEqual([
    'Hermite,all,C^1,2,not always',
    'Bézier,some,C^0,2,always',
    'Catmull-Rom,all,C^1,4,not always',
    'Natural,all,C^2,all,not always',
    'B-spline,none,C^2,4,always',
  ]);
});

test('the built styles need no nesting and no light-dark(), which Safari 16.4 lacks', () => {
  const sheets = readdirSync(`${BUILT}/_astro`).filter((name) => name.endsWith('.css'));
  const css = sheets.map((name) => readFileSync(`${BUILT}/_astro/${name}`, 'utf8')).join();
  expect(css).toContain('--paper');
  expect(css.match(/light-dark\(|&/g)).toBeNull();
});

test('without JavaScript, every step, figure and solution can be read', async () => {
  const page = await site.open(SOLVER_LESSON, { javaScriptEnabled: false });
  for (const summary of await page.locator(':is(.deeper, .answer, .solution) > summary').all())
    await summary.click();
  const parts = page.locator(
    '.step, .picture, .equation:not(.basis-matrix *), .solution > :not(.needs-script), .why, textarea',
  );
  expect(await parts.count()).toBeGreaterThan(40);
  expect(await parts.filter({ visible: false }).count()).toBe(0);
  expect(await page.locator('[data-figure=natural-spline] [data-value="23/28"]').isVisible()).toBe(true);
});
