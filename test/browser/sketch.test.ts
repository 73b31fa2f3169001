import { expect, test } from 'vitest';
import { letGo, shake, unlikeShare } from './support/sketch.ts';
import { PHONE, useSite } from './support/site.ts';

const site = useSite();
site.hasWebGl = false;

async function open(name, options) {
  const page = await site.open(`embed/${name}/`, { deviceScaleFactor: 2, ...options });
  await page.locator('spline-figure[data-live]').waitFor();
  return page;
}

async function expectFaithfulSketch(page, control) {
  const shot = async () => (await page.locator('.figure-body').screenshot()).toString('base64');
  expect(await page.locator(control).first().evaluate(shake)).toBe(true);
  await page.waitForTimeout(400);
  const sketched = await shot();
  await page.evaluate(letGo);
  expect(await page.locator('[data-sketched]').count()).toBe(0);
  const finished = await shot();
  expect(await page.evaluate(unlikeShare, [sketched, finished])).toBeLessThan(0.0002);
}

test.each([
  ['casteljau-construction', '[data-handle=B1]', {}],
  ['casteljau-construction', '[type=range]', { ...PHONE, colorScheme: 'dark' }],
  ['natural-spline', '[data-handle=P2]', {}],
  ['bicubic-patch', '[data-handle=G11]', { colorScheme: 'dark' }],
])('in a quick drag, %s looks as it does once %s is let go', async (name, control, options) => {
  await expectFaithfulSketch(await open(name, options), control);
});

test('a later drag takes up a new theme, size and lit point', async () => {
  const page = await open('natural-spline');
  await expectFaithfulSketch(page, '[data-handle=P2]');
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.setViewportSize({ width: 500, height: 900 });
  await expectFaithfulSketch(page, '[data-handle=P2]');
  await expectFaithfulSketch(page, '[data-handle=P1]');
});

test('without the worker, the SVG follows a quick drag', async () => {
  site.expected = /Failed to load|ERR_FAILED/;
  const page = await open('natural-spline');
  await page.context().route(/sketch-worker/, (route) => route.abort());
  const curve = () => page.locator('.stroke.thick').first().getAttribute('d');
  const before = await curve();
  expect(await page.locator('[data-handle=P2]').evaluate(shake, 1)).toBe(false);
  expect(await curve()).not.toBe(before);
});
