import { expect } from 'vitest';
import { layOutAll, unfoldAll } from '../browser/support/phone.ts';
import { violations } from '../browser/support/site.ts';
import { nextFrame } from '../support/next-frame.ts';

async function unfoldEverything(page) {
  await page.evaluate(unfoldAll);
  // Blocks far off screen are not laid out, and axe would pass over them.
  await page.evaluate(layOutAll);
  await page.evaluate(() => {
    document.querySelectorAll('details').forEach((details) => (details.open = true));
    // Whatever lies half under the sticky header would count as too small a target.
    scrollTo(0, 0);
  });
  await nextFrame(page);
}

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
  // The TeX is kept, because a question is later answered as its solution prints it.
  for (const math of document.querySelectorAll('.katex-mathml math'))
    math.replaceChildren(math.textContent, ...math.querySelectorAll('annotation'));
}

/** The page passes axe in both themes, and fits 320 px. Its folds are left open and its formulas flattened. */
export async function expectAccessible(page) {
  await page.emulateMedia({ colorScheme: 'dark', reducedMotion: 'reduce' });
  await page.setViewportSize({ width: 320, height: 640 });
  await unfoldEverything(page);
  expect.soft(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  await page.evaluate(flattenFormulas);
  expect
    .soft(
      await violations(page, [
        'color-contrast',
        'link-in-text-block',
        'scrollable-region-focusable',
        'target-size',
      ]),
    )
    .toEqual([]);

  await page.emulateMedia({ colorScheme: 'light' });
  await page.setViewportSize({ width: 1280, height: 800 });
  await unfoldEverything(page);
  expect.soft(await violations(page)).toEqual([]);
}
