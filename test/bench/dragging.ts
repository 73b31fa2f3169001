import { percentile, report } from './report.ts';
import { meter, withSite } from './site.ts';

const [MOVES, ROUNDS] = [60, 7];

/** The least that a page can do for a drag: one path and one dot. */
export const BARE = `<svg width="600" height="400"><path fill="none" stroke="black"/><circle cx="300" cy="200" r="9"/></svg>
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
  ['de Casteljau’s construction', 'bezier-curves/subdivision/', 'casteljau-construction', 'B1', 1.5],
  ['the five-point solver', 'through-the-points/natural-spline/', 'natural-spline', 'P2', 2],
  ['the shaded patch', 'using-and-extending/surfaces/', 'bicubic-patch', 'G11', 2],
];

/** Drags in circles with the real mouse, one move a frame, and gives the milliseconds of each move, release included. */
async function timeDrag(page, target) {
  const { spent } = await meter(page);
  const box = await target.boundingBox();
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.waitForTimeout(100);
  const before = await spent();
  // Three whole turns, of 14 px a move.
  for (let i = 1, step = (6 * Math.PI) / MOVES; i <= MOVES; i++)
    await page.mouse.move(x + 45 * Math.sin(i * step), y + 45 * (1 - Math.cos(i * step)));
  await page.mouse.up();
  await page.waitForTimeout(50);
  return ((await spent()) - before) / MOVES;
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
  for (const [label, route, name, id, atMost] of FIGURES) {
    const page = await (await newContext()).newPage();
    await page.goto(url(route));
    const figure = page.locator(`[data-figure=${name}] spline-figure`).first();
    await figure.evaluate(async (element) => void (element.scrollIntoView(), await element.wake()));
    await page.waitForLoadState('networkidle');
    await page.waitForTimeout(500);
    const handle = figure.locator(`[data-handle=${id}]`);
    const rounds = [];
    for (let i = 0; i < ROUNDS; i++)
      rounds.push([await timeDrag(page, handle), await timeDrag(bare, bare.locator('circle'))]);
    const [own, least, ratio] = [([a]) => a, ([, b]) => b, ([a, b]) => a / b].map((of) =>
      percentile(rounds.map(of), 0.5),
    );
    report(`${label} (${own.toFixed(1)} ms), to a bare page (${least.toFixed(1)} ms)`, ratio, '×', {
      atMost,
    });
    if (!process.env.BENCH_SITE)
      report(`${label}: heap growth over 5,000 moves`, await growthOver(page, handle, 5000), 'kB', {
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
    await timeDrag(page, page.locator('[data-handle=P0]')),
    'ms',
  );
}

export default () =>
  withSite('Dragging: all main-thread work for a pointer move', async (...site) => {
    await benchFigures(...site);
    await benchPlayground(...site);
  });
