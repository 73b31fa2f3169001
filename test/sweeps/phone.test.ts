import { expect, test } from 'vitest';
import { blindControls, layOutAll, SIDEWAYS, unfoldAll, UPRIGHT } from '../browser/support/phone.ts';
import { LESSONS, useSite } from '../browser/support/site.ts';
import { nextFrame } from '../support/next-frame.ts';

const site = useSite();
site.hasWebGl = false;

/** A lesson asks early and again, has a drill, and keeps its core path short. */
async function expectWellPaced(page, route) {
  const screens = (selector) =>
    page
      .locator(selector)
      .evaluateAll((all) => all.map((part) => (part.getBoundingClientRect().top + scrollY) / innerHeight));
  const predictions = await screens('.lesson > [data-predict]');
  expect(predictions.length).toBeGreaterThanOrEqual(2);
  expect(predictions[0]).toBeLessThan(2);
  // The project is practice from end to end.
  if (!route.endsWith('/roller-coaster/'))
    expect(await screens('.lesson > [data-kind=drill]')).not.toEqual([]);
  expect((await screens('.pager'))[0]).toBeLessThan(23);
}

test.each(['', 'playground/', ...LESSONS])(
  '/%s is well paced, and every control can be used with its picture in view, both ways up',
  async (route) => {
    const page = await site.open(route, UPRIGHT);
    await page.evaluate(layOutAll);
    await nextFrame(page);
    if (LESSONS.includes(route)) await expectWellPaced(page, route);
    await page.evaluate(unfoldAll);
    expect(await page.evaluate(blindControls)).toEqual([]);
    await page.setViewportSize(SIDEWAYS.viewport);
    expect(await page.evaluate(blindControls)).toEqual([]);
  },
);
