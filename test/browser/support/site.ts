import { readdirSync, readFileSync } from 'node:fs';
import axe from 'axe-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { BASE, BUILT } from './build.ts';
import { launch } from './launch.ts';
import { serve } from './serve.ts';
import { watchForStall } from './stall.ts';

export const ROUTES = readdirSync(BUILT, { recursive: true })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => file.endsWith('index.html'))
  .map((file) => file.slice(0, -'index.html'.length));
export const PAGES = ROUTES.filter((route) => !route.startsWith('embed/'));
export const htmlOf = (route) => readFileSync(`${BUILT}/${route}index.html`, 'utf8');
export const LESSONS = PAGES.filter((route) => /class="kicker">Lesson \d+/.test(htmlOf(route)));

export const SOLVER_LESSON = 'through-the-points/natural-spline/';
export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

/** A browser on the built site. Any console error, failed request or request to another host fails the test. */
export function useSite(sites = { [BASE]: BUILT }) {
  let browser;
  let faults = [];
  const stallReports = [];
  const site = {
    /** Faults that the present test brings about on purpose. */
    expected: undefined,
    /** WebGL in software is slow, so tests that read only the markup turn it off. */
    hasWebGl: true,
    url: (route) => site.server.origin + BASE + route,
    async newContext(options) {
      const context = await browser.newContext({
        viewport: { width: 1280, height: 800 },
        serviceWorkers: 'block',
        reducedMotion: 'reduce',
        ...options,
      });
      context.setDefaultTimeout(20_000);
      stallReports.push(watchForStall(context));
      if (!site.hasWebGl) await context.addInitScript(WITHOUT_WEBGL);
      context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
      context.on('weberror', (error) => faults.push(error.error().stack || error.error().message));
      context.on(
        'request',
        (request) =>
          /^(https?:\/\/127\.0\.0\.1:|blob:|data:)/.test(request.url()) || faults.push(request.url()),
      );
      return context;
    },
    async open(route, options, context) {
      const page = await (context ?? (await site.newContext(options))).newPage();
      await page.goto(site.url(route));
      return page;
    },
  };
  beforeAll(async () => ([browser, site.server] = await Promise.all([launch(), serve(sites)])) && undefined);
  afterAll(() => Promise.all([browser?.close(), site.server?.stop()]));
  afterEach(async ({ signal }) => {
    const reports = stallReports.splice(0);
    // The signal is aborted when the test runs out of time.
    if (signal.aborted) faults.push(...(await Promise.all(reports.map((report) => report()))).flat());
    await Promise.all(browser.contexts().map((context) => context.close()));
    const unexpected = faults.filter((fault) => !site.expected?.test(fault));
    [faults, site.expected] = [[], undefined];
    expect(unexpected).toEqual([]);
  });
  return site;
}

/** Scrolls to a figure and waits until it is live. */
export async function liveFigure(page, name) {
  const figure = page.locator(`figure[data-figure="${name}"]`).first();
  await figure.evaluate(
    (element) => (element.closest('.deeper')?.setAttribute('open', ''), element.scrollIntoView()),
  );
  await figure.locator('spline-figure[data-live]').waitFor();
  return figure;
}

export const wakeAll = (page) =>
  page.evaluate(() =>
    Promise.all(
      [...document.querySelectorAll('spline-figure')].map((figure) => figure.wake().then(() => {})),
    ),
  );

export async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

export async function drag(page, [x, y], [dx, dy]) {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + dx, y + dy, { steps: 4 });
  await page.mouse.up();
}

export async function swipe(page, [x, y], [dx, dy]) {
  const session = await page.context().newCDPSession(page);
  const send = (type, touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
  await send('touchStart', [{ x, y }]);
  for (let i = 1; i <= 8; i++) await send('touchMove', [{ x: x + (dx * i) / 8, y: y + (dy * i) / 8 }]);
  await send('touchEnd', []);
}

export async function violations(page, rules) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const runOnly = rules ?? ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
  return page.evaluate(async (runOnly) => {
    const { violations } = await window.axe.run({ runOnly, resultTypes: ['violations'] });
    return violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 160)} ${failureSummary}`),
    );
  }, runOnly);
}

/** The text of the file that a button saves. */
export async function downloaded(page, button) {
  const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
  return readFileSync(await download.path(), 'utf8');
}

/** Runs in the page, before its own scripts. */
export const WITHOUT_WEBGL = () => {
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
    return kind === '2d' ? getContext.call(this, kind, ...rest) : null;
  };
};
