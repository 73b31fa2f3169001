import { describe, expect, test } from 'vitest';
import { recordMoves, staleMoves, useFrameLength } from './support/frames.ts';
import { UPRIGHT } from './support/phone.ts';
import { centreOf, drag, liveFigure, PHONE, SOLVER_LESSON, swipe, useSite } from './support/site.ts';

const site = useSite();

async function openSolver(options) {
  const page = await site.open(SOLVER_LESSON, options);
  const figure = await liveFigure(page, 'natural-spline');
  const handle = (id) => figure.locator(`[data-handle=${id}]`);
  return {
    page,
    figure,
    handle,
    at: (id) => handle(id).getAttribute('data-at'),
    scrolled: () => page.evaluate(() => scrollY),
  };
}

test('a finger on a handle moves only the handle, and elsewhere scrolls the page', async () => {
  const { page, handle, at, scrolled } = await openSolver(PHONE);
  expect(await handle('P2').boundingBox()).toMatchObject({ width: 44, height: 44 });
  const before = await scrolled();
  await swipe(page, await centreOf(handle('P2')), [0, 60]);
  expect(await at('P2')).toMatch(/^3,(0\.\d+|1)$/);
  expect(await scrolled()).toBe(before);
  const [x, y] = await centreOf(handle('P0'));
  await swipe(page, [x + 110, y + 70], [0, -100]);
  await expect.poll(scrolled).toBeGreaterThan(before + 50);
});

test('a handle grabbed off centre does not jump, and one dragged outside follows the edge', async () => {
  const { page, figure, handle, at } = await openSolver();
  const [x, y] = await centreOf(handle('P2'));
  await drag(page, [x + 9, y + 9], [3, 0]);
  expect(await at('P2')).toBe('3,3');
  await drag(page, [x, y], [700, 80]);
  const [area, [endX, endY]] = [
    await figure.locator('.plane .plot-area').boundingBox(),
    await centreOf(handle('P2')),
  ];
  expect(area.x + area.width - endX).toBeGreaterThan(0);
  expect(area.x + area.width - endX).toBeLessThan(25);
  expect(Math.abs(endY - y - 80)).toBeLessThan(8);
  const released = await at('P2');
  await page.mouse.move(x, y);
  expect(await at('P2')).toBe(released);
  await page.keyboard.press('Control+z');
  expect(await at('P2')).toBe('3,3');
});

test('two handles on one spot can both be dragged', async () => {
  const { page, handle, at } = await openSolver();
  const [from, spot] = [await centreOf(handle('P1')), await centreOf(handle('P2'))];
  await drag(page, from, [spot[0] - from[0], spot[1] - from[1]]);
  expect(await at('P1')).toBe('3,3');
  await page.mouse.click(...spot);
  await drag(page, spot, [0, 80]);
  expect([await at('P1'), await at('P2')]).toEqual(['3,3', '3,1']);
});

test('a screen reader hears the name and place, then the outcome', async () => {
  const { figure } = await openSolver();
  const handle = figure.getByRole('slider', { name: 'p2', exact: true });
  await handle.press('ArrowUp');
  expect(await handle.getAttribute('aria-valuetext')).toBe('(3, 3.25)');
  await expect
    .poll(() => figure.locator('[aria-live]').textContent(), { timeout: 10_000 })
    .toContain('(3, 3.25)');
  expect(await figure.locator('[tabindex]:not([data-handle])').count()).toBe(0);
});

test('words in the prose set a figure, and Reset restores it', async () => {
  const page = await site.open('');
  await page.getByRole('button', { name: 'hide the bending' }).click();
  const box = page.getByLabel('Show the bending');
  await expect.poll(() => box.isChecked(), { timeout: 10_000 }).toBe(false);
  await page.getByRole('group', { name: 'A spline to drag' }).getByRole('button', { name: 'Reset' }).click();
  expect(await box.isChecked()).toBe(true);
});

test('an animation starts on request, and stops off screen', async () => {
  const page = await site.open('foundations/parametric-forms/');
  const name = await page.locator('figure:has(.play)').first().getAttribute('data-figure');
  const figure = await liveFigure(page, name);
  const described = () => figure.locator('[data-description]').textContent();
  const before = await described();
  await figure.getByRole('button', { name: 'Play', exact: true }).click();
  await expect.poll(described, { timeout: 10_000 }).not.toBe(before);
  await page.evaluate(() => scrollTo(0, 1e6));
  await expect.poll(() => figure.locator('.play').textContent(), { timeout: 10_000 }).toBe('Play');
});

test('printing from the dark theme gives dark ink on white', async () => {
  const { page, figure } = await openSolver();
  await page.getByRole('button', { name: 'Dark theme' }).click();
  const colours = () =>
    figure
      .locator('.plane .thick')
      .evaluate((curve) => [getComputedStyle(curve).stroke, getComputedStyle(document.body).backgroundColor]);
  expect(await colours()).toEqual(['rgb(230, 228, 223)', 'rgb(22, 24, 29)']);
  await page.emulateMedia({ media: 'print' });
  expect(await colours()).toEqual(['rgb(0, 0, 0)', 'rgb(255, 255, 255)']);
});

describe('with motion allowed', () => {
  const LIVELY = { reducedMotion: 'no-preference' };

  /** The distinct shapes that the curve takes in the second after `act`. */
  const shapesAfter = (figure, act) =>
    figure.evaluate(async (element, act) => {
      const shapes = new Set();
      new MutationObserver(() =>
        shapes.add(element.querySelector('.plane .thick').getAttribute('d')),
      ).observe(element, { subtree: true, attributes: true });
      [...element.querySelectorAll('button')].find((button) => button.textContent === act).click();
      await new Promise((done) => setTimeout(done, 1000));
      return [...shapes];
    }, act);

  test.each([
    [LIVELY, true],
    [{}, false],
  ])('Reset glides back to the start, unless motion is reduced: %j', async (options, glides) => {
    const { figure, handle, at } = await openSolver(options);
    const start = await figure.locator('.plane .thick').first().getAttribute('d');
    await handle('P2').press('Shift+ArrowDown');
    const shapes = await shapesAfter(figure, 'Reset');
    expect([shapes.length > 1, shapes.at(-1), await at('P2')]).toEqual([glides, start, '3,3']);
  });

  test('a glide reaches its end when frames are few', async () => {
    const { page, figure, handle } = await openSolver(LIVELY);
    const curve = () => figure.locator('.plane .thick').first().getAttribute('d');
    const start = await curve();
    await handle('P2').press('Shift+ArrowDown');
    await page.evaluate(() => void (window.requestAnimationFrame = (draw) => setTimeout(draw, 300)));
    await shapesAfter(figure, 'Reset');
    await expect.poll(curve, { timeout: 5000 }).toBe(start);
  });

  test('a glide gives way to a key', async () => {
    const { page, figure, handle, at } = await openSolver(LIVELY);
    await handle('P2').press('Shift+ArrowDown');
    await figure.getByRole('button', { name: 'Reset' }).click();
    await handle('P1').press('ArrowUp');
    await page.waitForTimeout(700);
    expect([await at('P1'), await at('P2')]).toEqual(['1,2.25', '3,3']);
  });
});

describe('in a drag', () => {
  async function takeHold(frameLength) {
    const solver = await openSolver();
    const { page, handle } = solver;
    await page.evaluate(useFrameLength, frameLength);
    await page.evaluate(recordMoves);
    const [x, y] = await centreOf(handle('P4'));
    await page.mouse.move(x, y);
    await page.mouse.down();
    let pixels = 0;
    const moveOn = async (count) => {
      for (let i = 0; i < count; i++) {
        await page.mouse.move(x - (pixels += 12), y);
        await page.evaluate(() => new Promise(requestAnimationFrame));
      }
      return page.evaluate(() => window.moves.splice(0));
    };
    return { ...solver, moveOn };
  }

  test.each([60, 30])(
    'the fractions follow every move, on a screen that shows %i frames a second',
    async (rate) => {
      const moves = await (await takeHold(1000 / rate)).moveOn(20);
      expect(new Set(moves.map(({ slope }) => slope)).size).toBeGreaterThan(17);
      expect(staleMoves(moves)).toEqual([]);
    },
  );

  test('they wait only while frames are dropped, and are right when the pointer rests', async () => {
    const { page, figure, handle, moveOn } = await takeHold(1000 / 60);
    await moveOn(2);
    await page.evaluate(useFrameLength, 50);
    const late = await moveOn(8);
    expect(new Set(late.map(({ curve }) => curve)).size).toBe(8);
    expect(staleMoves(late)).not.toEqual([]);
    // The last move comes while frames are late, and nothing follows it.
    const [x] = await centreOf(figure.locator('.plane .knob').last());
    await expect.poll(async () => (await centreOf(handle('P4')))[0]).toBeCloseTo(x, 0);
    await page.evaluate(useFrameLength, 1000 / 60);
    await moveOn(6);
    expect(staleMoves(await moveOn(6))).toEqual([]);
  });

  test('a readout never gets narrower, until the pointer lifts', async () => {
    const { page, figure, moveOn } = await takeHold(1000 / 60);
    const width = async () => (await figure.locator('.readout').first().boundingBox()).width;
    const widths = [];
    for (let i = 0; i < 16; i++) widths.push((await moveOn(1), await width()));
    expect(widths).toEqual(widths.toSorted((a, b) => a - b));
    await page.mouse.up();
    await page.keyboard.press('Control+z');
    expect(await width()).toBeLessThan(widths.at(-1));
  });

  test('the curve stays when the theme changes', async () => {
    const { page, figure, moveOn } = await takeHold(1000 / 60);
    await moveOn(4);
    await page.emulateMedia({ colorScheme: 'dark' });
    await moveOn(2);
    const curve = figure.locator('.plane .thick');
    expect(await curve.evaluate((path) => path.checkVisibility({ opacityProperty: true }))).toBe(true);
    expect(await curve.evaluate((path) => getComputedStyle(path).stroke)).toBe('rgb(230, 228, 223)');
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
