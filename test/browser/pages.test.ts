import { expect, test } from 'vitest';
import { htmlOf, PAGES, SOLVER_LESSON, useSite, violations, wakeAll } from './support/site.ts';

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

const unfoldEverything = (page) =>
  page.evaluate(() => {
    document.querySelectorAll('[data-reveal=all]').forEach((button) => button.click());
    document.querySelectorAll('details').forEach((details) => (details.open = true));
    // Blocks far off screen are not laid out, and axe would pass over them.
    document.querySelectorAll('.lesson > *').forEach((block) => (block.style.contentVisibility = 'visible'));
    // Whatever lies half under the sticky header would count as too small a target.
    scrollTo(0, 0);
    return document.fonts.ready.then(
      () => new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn))),
    );
  });

/** Runs in the page. Most of axe's time goes on KaTeX's spans, so each piece becomes a box of its size, with a word in each of its colours. */
function flattenFormulas() {
  const pieces = [...document.querySelectorAll('.katex-base:not(.katex-base *)')].map((piece) => {
    const em = parseFloat(getComputedStyle(piece).fontSize);
    const classes = new Set([...piece.querySelectorAll('.enclosing')].map(({ className }) => className));
    return { piece, classes, width: `${piece.offsetWidth / em}em`, height: `${piece.offsetHeight / em}em` };
  });
  for (const { piece, classes, width, height } of pieces) {
    Object.assign(piece.style, { width, height, overflow: 'clip' });
    piece.replaceChildren(
      ...[...classes].map((className) =>
        Object.assign(document.createElement('span'), { className, textContent: 'ii' }),
      ),
    );
  }
  for (const math of document.querySelectorAll('.katex-mathml math')) math.replaceChildren(math.textContent);
}

test.each(PAGES)('/%s comes alive unchanged, passes axe in both themes, and fits 320 px', async (route) => {
  // Under reduced motion, a figure may start differently on purpose.
  const page = await site.open(route, { reducedMotion: 'no-preference' });
  await wakeAll(page);
  expect(await page.evaluate(changedFigures, htmlOf(route))).toEqual([]);

  await page.emulateMedia({ colorScheme: 'dark', reducedMotion: 'reduce' });
  await page.setViewportSize({ width: 320, height: 640 });
  await unfoldEverything(page);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  await page.evaluate(flattenFormulas);
  expect(
    await violations(page, [
      'color-contrast',
      'link-in-text-block',
      'scrollable-region-focusable',
      'target-size',
    ]),
  ).toEqual([]);

  await page.emulateMedia({ colorScheme: 'light' });
  await page.setViewportSize({ width: 1280, height: 800 });
  await unfoldEverything(page);
  expect(await violations(page)).toEqual([]);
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
