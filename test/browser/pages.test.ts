import { describe, expect, test } from 'vitest';
import { PAGES, useSite, violations, wakeAll } from './support/site.ts';

const site = useSite();

const figuresAsDrawn = (page) =>
  page
    .locator('spline-figure')
    .evaluateAll((all) => all.map((figure) => [figure.textContent, figure.querySelectorAll('*').length]));

async function unfoldEverything(page) {
  await wakeAll(page);
  await page.evaluate(() => {
    document.querySelectorAll('[data-reveal=all]').forEach((button) => button.click());
    document.querySelectorAll('details').forEach((details) => (details.open = true));
    return document.fonts.ready.then(
      () => new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn))),
    );
  });
}

describe.each(PAGES)('/%s', (route) => {
  test('passes axe when wide and light, and when narrow and dark, with no sideways scroll', async () => {
    const page = await site.open(route);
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

  test('is whole without JavaScript, and the script changes no figure', async () => {
    const still = await site.open(route, { javaScriptEnabled: false });
    expect(await still.locator('.step').filter({ visible: false }).count()).toBe(0);
    const live = await site.open(route);
    await wakeAll(live);
    expect(await figuresAsDrawn(live)).toEqual(await figuresAsDrawn(still));
  });
});
