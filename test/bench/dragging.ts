import { setTimeout as sleep } from 'node:timers/promises';
import { median, sum, transpose } from 'd3-array';
import { report } from './report.ts';
import { meter, withSite } from './site.ts';

const [MOVES, ROUNDS] = [120, 5];
/** What a drag costs in the Primer on Bézier Curves, as a multiple of the bare page. */
const PRIMER = 1.35;

/** The least that a page can do for a drag: one path and one dot. */
const BARE = `<svg width="600" height="400"><path fill="none" stroke="black"/><circle cx="300" cy="200" r="9"/></svg>
<script>
const [path, dot] = document.querySelector('svg').children;
dot.onpointerdown = ({ pointerId }) => dot.setPointerCapture(pointerId);
dot.onpointermove = ({ offsetX: x, offsetY: y }) => {
  dot.setAttribute('cx', x);
  dot.setAttribute('cy', y);
  path.setAttribute('d', 'M20 380C100 20 ' + x + ' ' + y + ' 580 380');
};
</script>`;

const FIGURES = [
  ['de Casteljau’s construction', 'bezier-curves/subdivision/', 'casteljau-construction', 'B1'],
  ['the five-point solver', 'through-the-points/natural-spline/', 'natural-spline', 'P2'],
  ['the shaded patch', 'using-and-extending/surfaces/', 'bicubic-patch', 'G11'],
];

/** Drags in circles, 14 px a move. Like a real mouse, it moves 60 times a second and never waits for the page. */
async function drag(page, target, during) {
  const session = await page.context().newCDPSession(page);
  const box = await target.boundingBox();
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.waitForTimeout(100);
  const result = await during(async () => {
    const [start, sent] = [performance.now(), []];
    for (let i = 1; i <= MOVES; i++) {
      const angle = (i * Math.PI) / 10;
      const place = { x: x + 45 * Math.sin(angle), y: y + 45 * (1 - Math.cos(angle)) };
      sent.push(session.send('Input.dispatchMouseEvent', { type: 'mouseMoved', button: 'left', ...place }));
      await sleep(Math.max(0, start + (1000 * i) / 60 - performance.now()));
    }
    await Promise.all(sent);
  });
  await page.mouse.up();
  await session.detach();
  return result;
}

/** The processor time of a move in ms, over every thread of the processes that draw: the renderers and the compositor. */
async function costOfMove(page, target) {
  const browser = await page.context().browser().newBrowserCDPSession();
  const spent = async () =>
    sum((await browser.send('SystemInfo.getProcessInfo')).processInfo, ({ type, cpuTime }) =>
      /renderer|gpu/i.test(type) ? 1000 * cpuTime : 0,
    );
  return drag(page, target, async (move) => {
    const before = await spent();
    await move();
    return ((await spent()) - before) / MOVES;
  });
}

/** Runs in the page. Until it is stopped, it counts frames, those with a new picture, and those with new numbers too. */
function countFrames(handle) {
  const figure = handle.closest('spline-figure');
  const counts = { frames: 0, pictures: 0, numbers: 0 };
  const changes = new MutationObserver((records) => (pending = pending.concat(records)));
  let [pending, request] = [[], 0];
  changes.observe(figure, { subtree: true, attributes: true, childList: true, characterData: true });
  const start = performance.now();
  (function count() {
    const isInPicture = pending.map(({ target }) => Boolean(target.parentElement?.closest('.picture')));
    counts.frames++;
    counts.pictures += isInPicture.includes(true);
    counts.numbers += isInPicture.includes(false);
    [pending, request] = [[], requestAnimationFrame(count)];
  })();
  return () => {
    cancelAnimationFrame(request);
    changes.disconnect();
    const seconds = (performance.now() - start) / 1000;
    return [counts.frames / seconds, Math.min(100, (100 * counts.numbers) / counts.pictures)];
  };
}

/** Frames a second, and the percentage of new pictures that came with their numbers. */
async function framesKept(page, target, slowdown) {
  const { session } = await meter(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate: slowdown });
  const rounds = [];
  for (let i = 0; i < 3; i++) {
    const counted = await drag(page, target, async (move) => {
      const stop = await target.evaluateHandle(countFrames);
      await move();
      return stop.evaluate((stop) => stop());
    });
    rounds.push(counted);
  }
  await session.send('Emulation.setCPUThrottlingRate', { rate: 1 });
  return transpose(rounds).map((values) => median(values));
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

async function benchFigures(newContext, url) {
  const bare = await (await newContext()).newPage();
  await bare.setContent(BARE);
  for (const [label, route, name, id] of FIGURES) {
    const page = await (await newContext()).newPage();
    await page.goto(url(route));
    const figure = page.locator(`[data-figure=${name}] spline-figure`).first();
    await figure.evaluate(async (element) => void (element.scrollIntoView(), await element.wake()));
    await page.waitForLoadState('networkidle');
    await page.waitForTimeout(500);
    const handle = figure.locator(`[data-handle=${id}]`);
    const rounds = [];
    for (let i = 0; i < ROUNDS; i++) {
      const costs = [await costOfMove(page, handle), await costOfMove(bare, bare.locator('circle'))];
      rounds.push([...costs, costs[0] / costs[1]]);
    }
    const [cost, least, ratio] = transpose(rounds).map((values) => median(values));
    report(`${label} (${cost.toFixed(1)} ms), to a bare page (${least.toFixed(1)} ms)`, ratio, '×', {
      atMost: PRIMER,
    });
    for (const slowdown of [1, 4]) {
      const [frames, numbers] = await framesKept(page, handle, slowdown);
      report(`  CPU ÷ ${slowdown}: frames a second (numbers follow in ${numbers.toFixed(0)}%)`, frames, '');
    }
    if (!process.env.BENCH_SITE)
      report('  heap growth over 5,000 moves', await growthOver(page, handle, 5000), 'kB', {
        atMost: 100,
      });
    await page.context().close();
  }
}

async function benchPlayground(newContext, url) {
  const page = await (await newContext()).newPage();
  await page.goto(url('playground/'));
  const spiral = Array.from({ length: 10_000 }, (_, i) =>
    [Math.cos(i / 50), Math.sin(i / 50)].map((value) => value * (i + 3000)).join(),
  );
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'spiral.csv', mimeType: 'text/csv', buffer: Buffer.from(spiral.join('\n')) });
  await page.getByText('of 10000 points').waitFor();
  report(
    'the playground with 10,000 points, editing',
    await costOfMove(page, page.locator('[data-handle=P0]')),
    'ms',
  );
}

export default () =>
  withSite(
    'Dragging: the processor time of a pointer move on all threads, and the frames kept',
    async (...site) => {
      await benchFigures(...site);
      await benchPlayground(...site);
    },
  );
