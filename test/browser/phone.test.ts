import { describe, expect, test } from 'vitest';
import { blindControls, layOutAll, SIDEWAYS, unfoldAll, UPRIGHT } from './support/phone.ts';
import { LESSONS, liveFigure, SOLVER_LESSON, useSite } from './support/site.ts';

const site = useSite();
site.hasWebGl = false;

test.each(['', 'playground/', ...LESSONS])(
  'every control of /%s can be used with its picture in view, both ways up',
  async (route) => {
    const page = await site.open(route, UPRIGHT);
    await page.evaluate(layOutAll);
    await page.evaluate(unfoldAll);
    expect(await page.evaluate(blindControls)).toEqual([]);
    await page.setViewportSize(SIDEWAYS.viewport);
    expect(await page.evaluate(blindControls)).toEqual([]);
  },
);

describe.each(LESSONS)('/%s', (route) => {
  test('asks early and again, has a drill, and keeps its core path short', async () => {
    const page = await site.open(route, UPRIGHT);
    await page.evaluate(layOutAll);
    const screens = (selector) =>
      page
        .locator(selector)
        .evaluateAll((all) => all.map((part) => (part.getBoundingClientRect().top + scrollY) / innerHeight));
    const predictions = await screens('.lesson > [data-predict]');
    expect(predictions.length).toBeGreaterThanOrEqual(2);
    expect(predictions[0]).toBeLessThan(2);
    // The project is practice from end to end.
    if (!route.endsWith('/roller-coaster/')) expect(await screens('.lesson > [data-drill]')).not.toEqual([]);
    expect((await screens('.pager'))[0]).toBeLessThan(23);
  });
});

test('the tools that are rarely used wait behind one button', async () => {
  const figure = await liveFigure(await site.open(SOLVER_LESSON, UPRIGHT), 'natural-spline');
  const tools = () =>
    figure.locator('.figure-tools :is(button, label)').filter({ visible: true }).allTextContents();
  expect(await tools()).toEqual(['Reset', 'Undo', 'More']);
  await figure.getByRole('button', { name: 'More' }).tap();
  expect(await tools()).toEqual(
    expect.arrayContaining(['Redo', 'Share', 'Decimals', 'Open in the playground']),
  );
});
