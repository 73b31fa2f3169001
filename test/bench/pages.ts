import { readFileSync } from 'node:fs';
import { BUILT } from '../browser/support/build.ts';
import { UPRIGHT } from '../browser/support/phone.ts';
import { filesIn } from '../../src/system/files.ts';
import { BUDGETS, weigh } from '../support/weigh.ts';
import { percentile, report } from './report.ts';
import { meter, withSite } from './site.ts';

const worstOf = (results, key) => results.reduce((worst, next) => (next[key] > worst[key] ? next : worst));

function watchLayoutShift() {
  window.shift = 0;
  new PerformanceObserver((list) =>
    list.getEntries().forEach(({ value }) => (window.shift += value)),
  ).observe({ type: 'layout-shift', buffered: true });
}

async function benchLoading(newContext, url) {
  const isLesson = (file) => /class="kicker">Lesson \d+/.test(readFileSync(`${BUILT}/${file}`, 'utf8'));
  const results = [];
  for (const route of filesIn(BUILT, /index\.html$/)
    .filter(isLesson)
    .map((file) => file.replace('index.html', ''))) {
    const context = await newContext();
    await context.addInitScript(watchLayoutShift);
    const { page, first, last } = await weigh(context, url(route));
    const { read } = await meter(page);
    const busy = () =>
      read().then((now) => 1000 * (now.ScriptDuration + now.RecalcStyleDuration + now.LayoutDuration));
    await page.waitForTimeout(500);
    const before = await busy();
    await page.waitForTimeout(1000);
    const idle = (await busy()) - before;
    const name = route.split('/').at(-2);
    results.push({
      name,
      all: first.all / 1000,
      script: first.script / 1000,
      scrolled: last.script / 1000,
      idle,
      shift: await page.evaluate(() => window.shift),
    });
    await context.close();
  }
  const lines = [
    ['all', 'first load, in all', 'kB', BUDGETS.all / 1000],
    ['script', 'first load, script', 'kB', BUDGETS.firstScript / 1000],
    ['scrolled', 'scrolled to the end, script', 'kB', BUDGETS.scrolledScript / 1000],
    ['shift', 'layout shift to the end', '', 0.01],
    ['idle', 'script, style and layout in an idle second', 'ms', 0],
  ];
  for (const [key, label, unit, atMost] of lines)
    report(`${label} (${worstOf(results, key).name})`, worstOf(results, key)[key], unit, { atMost });
}

/** From the request until the first figure is live and the page has gone quiet. */
async function benchStart(newContext, url) {
  const runs = [];
  for (let i = 0; i < 7; i++) {
    const page = await (await newContext(UPRIGHT)).newPage();
    await page.goto(url('favicon.svg'));
    const { session, read, spent } = await meter(page, 'timeTicks');
    await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
    await page.goto(url('through-the-points/natural-spline/'), { waitUntil: 'networkidle' });
    await page.waitForTimeout(1000);
    runs.push([(await spent()) / 1000, (await read()).Nodes]);
    await page.context().close();
  }
  report(
    `the natural spline on a phone (${runs[0][1]} nodes), CPU ÷ 4`,
    percentile(
      runs.map(([time]) => time),
      0.5,
    ),
    's',
    { atMost: 2 },
  );
}

export const pages = () =>
  withSite('Pages, gzipped, cold cache: the worst lesson for each line', benchLoading);
export const start = () => withSite('Starting a page: all main-thread work', benchStart);
