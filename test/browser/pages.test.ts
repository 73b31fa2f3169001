import { expect, test } from 'vitest';
import { htmlOf, PAGES, SOLVER_LESSON, useSite, violations, wakeAll } from './support/site.ts';

const site = useSite();

/** Runs in the page: the figures whose live markup differs from what the build drew. */
function changedFigures(html) {
  const outline = (page) =>
    [...page.querySelectorAll('spline-figure')].map(
      (figure) => `${figure.querySelectorAll('*').length} ${figure.textContent}`,
    );
  const built = outline(new DOMParser().parseFromString(html, 'text/html'));
  return outline(document).filter((live, i) => live !== built[i]);
}

const unfoldEverything = (page) =>
  page.evaluate(() => {
    document.querySelectorAll('[data-reveal=all]').forEach((button) => button.click());
    document.querySelectorAll('details').forEach((details) => (details.open = true));
    // Whatever lies half under the sticky header would count as too small a target.
    scrollTo(0, 0);
    return document.fonts.ready.then(
      () => new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn))),
    );
  });

test.each(PAGES)('/%s comes alive unchanged, passes axe in both themes, and fits 320 px', async (route) => {
  const page = await site.open(route);
  await wakeAll(page);
  expect(await page.evaluate(changedFigures, htmlOf(route))).toEqual([]);
  await unfoldEverything(page);
  expect(await violations(page)).toEqual([]);

  await page.emulateMedia({ colorScheme: 'dark' });
  await page.setViewportSize({ width: 320, height: 640 });
  await unfoldEverything(page);
  expect(
    await violations(page, [
      'color-contrast',
      'link-in-text-block',
      'scrollable-region-focusable',
      'target-size',
    ]),
  ).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});

test('without JavaScript, every step, figure and solution can be read', async () => {
  const page = await site.open(SOLVER_LESSON, { javaScriptEnabled: false });
  for (const summary of await page.locator('.solution > summary').all()) await summary.click();
  const parts = page.locator(
    '.step, .picture, .equation:not(.basis-matrix *), .solution > :not(.needs-script), .why, textarea',
  );
  expect(await parts.count()).toBeGreaterThan(40);
  expect(await parts.filter({ visible: false }).count()).toBe(0);
  expect(await page.locator('[data-figure=natural-spline] [data-value="23/28"]').isVisible()).toBe(true);
});
