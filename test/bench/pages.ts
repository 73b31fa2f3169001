import { readFileSync } from 'node:fs';
import buildSite, { BASE, BUILT } from '../browser/support/build.ts';
import { launch } from '../browser/support/launch.ts';
import { serve } from '../browser/support/serve.ts';
import { filesIn } from '../../src/markdown/files.ts';
import { weigh } from '../support/weigh.ts';
import { heading, percentile, report } from './report.ts';

const worstOf = (results, key) => results.reduce((worst, next) => (next[key] > worst[key] ? next : worst));

async function meter(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const read = async () =>
    Object.fromEntries(
      (await session.send('Performance.getMetrics')).metrics.map(({ name, value }) => [name, value]),
    );
  const busy = async () =>
    read().then((now) => 1000 * (now.ScriptDuration + now.RecalcStyleDuration + now.LayoutDuration));
  return { session, read, busy };
}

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
    const { busy } = await meter(page);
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
    ['all', 'first load, in all', 'kB', 175],
    ['script', 'first load, script', 'kB', 50],
    ['scrolled', 'scrolled to the end, script', 'kB', 90],
    ['shift', 'layout shift to the end', '', 0.01],
    ['idle', 'script, style and layout in an idle second', 'ms', 0],
  ];
  for (const [key, label, unit, atMost] of lines)
    report(`${label} (${worstOf(results, key).name})`, worstOf(results, key)[key], unit, { atMost });
}

/** Drags in circles with the real mouse, and gives the milliseconds of each frame. */
async function timeDrag(page, [x, y], slowdown) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  await session.send('Emulation.setCPUThrottlingRate', { rate: slowdown });
  const busy = async () => {
    await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn))));
    const { metrics } = await session.send('Performance.getMetrics');
    return (
      1000 *
      metrics
        .filter(({ name }) => /^(Script|RecalcStyle|Layout)Duration$/.test(name))
        .reduce((sum, { value }) => sum + value, 0)
    );
  };
  await page.mouse.move(x, y);
  await page.mouse.down();
  const frames = [];
  for (let i = 1, before = await busy(); i <= 200; i++) {
    await page.mouse.move(x + 45 * Math.sin(i / 3), y + 45 * (1 - Math.cos(i / 3)));
    const now = await busy();
    frames.push(now - before);
    before = now;
  }
  await page.mouse.up();
  await session.send('Emulation.setCPUThrottlingRate', { rate: 1 });
  return frames;
}

async function growthOver(page, handle, moves) {
  const { session, read } = await meter(page);
  const heapAfter = async (count) => {
    await handle.evaluate((target, count) => {
      const { x, y } = target.getBoundingClientRect();
      const send = (type, i) =>
        target.dispatchEvent(
          new PointerEvent(type, {
            clientX: x + 45 * Math.sin(i),
            clientY: y + 45 * Math.cos(i),
            pointerId: 1,
            bubbles: true,
          }),
        );
      send('pointerdown', 0);
      for (let i = 1; i <= count; i++) send('pointermove', i);
      send('pointerup', 0);
    }, count);
    await page.waitForTimeout(600);
    await session.send('HeapProfiler.collectGarbage');
    return read();
  };
  const [before, after] = [await heapAfter(moves), await heapAfter(moves)];
  return (after.JSHeapUsedSize - before.JSHeapUsedSize) / 1000;
}

const centre = ({ x, y, width, height }) => [x + width / 2, y + height / 2];

async function benchDragging(newContext, url) {
  const heaviest = [
    [
      'the solver with 12 points',
      'through-the-points/natural-spline/',
      'natural-spline',
      'P5',
      { points: Array.from({ length: 12 }, (_, i) => [0.75 * i, (i * i) % 4]) },
    ],
    ['the shaded patch', 'using-and-extending/surfaces/', 'bicubic-patch', 'G11', { look: 'shaded' }],
  ];
  for (const [label, route, name, id, state] of heaviest) {
    const page = await (await newContext()).newPage();
    await page.goto(url(route));
    const figure = page.locator(`[data-figure=${name}] spline-figure`).first();
    await figure.evaluate(
      async (element, state) => (element.scrollIntoView(), (await element.wake()).set(state)),
      state,
    );
    await page.waitForLoadState('networkidle');
    const handle = figure.locator(`[data-handle=${id}]`);
    const frames = await timeDrag(page, centre(await handle.boundingBox()), 4);
    report(`dragging ${label}, CPU ÷ 4: 95th percentile`, percentile(frames, 0.95), 'ms', { atMost: 16 });
    report(`dragging ${label}: heap growth over 5,000 moves`, await growthOver(page, handle, 5000), 'kB', {
      atMost: 100,
    });
    await page.context().close();
  }

  const page = await (await newContext()).newPage();
  await page.goto(url('playground/'));
  const spiral = Array.from({ length: 10_000 }, (_, i) =>
    [Math.cos(i / 50), Math.sin(i / 50)].map((value) => value * (i + 3000)).join(),
  );
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'spiral.csv', mimeType: 'text/csv', buffer: Buffer.from(spiral.join('\n')) });
  await page.getByText('of 10000 points').waitFor();
  const area = await page.locator('.plot-area').boundingBox();
  const edit = await timeDrag(page, centre(await page.locator('[data-handle=P0]').boundingBox()), 1);
  const pan = await timeDrag(page, [area.x + 50, area.y + 20], 1);
  report('playground with 10,000 points: editing, 95th percentile', percentile(edit, 0.95), 'ms');
  report('playground with 10,000 points: panning, 95th percentile', percentile(pan, 0.95), 'ms');
}

async function withSite(title, bench) {
  heading(title);
  await buildSite();
  const [browser, server] = await Promise.all([launch(), serve({ [BASE]: BUILT })]);
  const newContext = () =>
    browser.newContext({ viewport: { width: 1280, height: 800 }, serviceWorkers: 'block' });
  try {
    await bench(newContext, (route) => server.origin + BASE + route);
  } finally {
    await Promise.all([browser.close(), server.stop()]);
  }
}

export const pages = () =>
  withSite('Pages, gzipped, cold cache: the worst lesson for each line', benchLoading);
export const dragging = () => withSite('Dragging: script, style and layout a frame', benchDragging);
