import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { BASE, BUILT } from '../browser/support/build.ts';
import { recordMoves, staleMoves, useFrameLength } from '../browser/support/frames.ts';
import { serve } from '../browser/support/serve.ts';
import { LESSONS, SOLVER_LESSON } from '../browser/support/site.ts';
import { KEYS, startWebKit } from './driver.ts';

let page, server;
const open = (route) => page.open(server.origin + BASE + route);

beforeAll(async () => void ([page, server] = await Promise.all([startWebKit(), serve({ [BASE]: BUILT })])));
afterAll(() => Promise.all([page?.stop(), server?.stop()]));
afterEach(async () => expect(await page.run(() => window.faults)).toEqual([]));

async function wake(selector) {
  await page.centreOf(selector);
  await page.has(`${selector}[data-live]`).toBe(true);
}

test.each(LESSONS)('every figure of /%s answers a drag and the keys', async (route) => {
  await open(route);
  const ids = await page.run(() => [...document.querySelectorAll('spline-figure')].map(({ id }) => id));
  expect(ids.length).toBeGreaterThan(3);
  for (const id of ids) {
    await page.run((id) => {
      for (let part = document.getElementById(id); part; part = part.parentElement)
        if (part.localName === 'details') part.open = true;
    }, id);
    await wake(`#${id}`);
    const control = await page.run(
      (id) =>
        ['[data-handle]', '[type=range]', '.stepper .button:not([aria-disabled])']
          .map((kind) => `#${id} ${kind}`)
          .find((selector) => document.querySelector(selector)),
      id,
    );
    const shown = () =>
      page.run(
        (id) => document.querySelector(`#${id} .figure-body`).innerHTML.replaceAll(' data-lit=""', ''),
        id,
      );
    // A handle may be held to a line, or stand at the end of its range, so each way is tried in turn.
    const changesBy = async (actions) => {
      const before = await shown();
      for (const action of actions) if ((await action(), await shown()) !== before) return true;
      return false;
    };
    if (!control) continue;
    const isButton = control.includes('.button');
    const drags = [
      [45, -45],
      [-90, 90],
    ].map((by) => () => (isButton ? page.click(control) : page.drag(control, by)));
    expect(await changesBy(drags), `${control} by pointer`).toBe(true);
    await page.run((control) => document.querySelector(control).focus(), control);
    const keys = (isButton ? ['Enter'] : ['Right', 'Left', 'Up', 'Down']).map(
      (key) => () => page.press(KEYS[key]),
    );
    expect(await changesBy(keys), `${control} by key`).toBe(true);
  }
});

test('the five-point spline is solved again, exactly', async () => {
  await open(SOLVER_LESSON);
  const solver = 'spline-figure[data-name=natural-spline]';
  await wake(solver);
  await page.has(`${solver} [data-value="23/28"]`).toBe(true);
  await page.run((solver) => document.querySelector(`${solver} [data-handle=P4]`).focus(), solver);
  await page.press(KEYS.Right);
  // Moving p₄ by 1/4 moves p₀′ by (1/4)·(−1/56).
  await page.has(`${solver} [data-value="183/224"]`).toBe(true);
});

test('its fractions follow every move of a drag', async () => {
  await open(SOLVER_LESSON);
  const solver = 'spline-figure[data-name=natural-spline]';
  await wake(solver);
  await page.run(useFrameLength, 1000 / 60);
  await page.run(recordMoves);
  await page.drag(`${solver} [data-handle=P4]`, [-240, 0], 20);
  const moves = await page.run(() => window.moves);
  expect(new Set(moves.map(({ slope }) => slope)).size).toBeGreaterThan(17);
  expect(staleMoves(moves)).toEqual([]);
});

test('dialogs close on Escape and on a click outside', async () => {
  await open('embed/natural-spline/');
  await wake('spline-figure');
  const share = () =>
    page.run(() =>
      [...document.querySelectorAll('button')].find((button) => button.textContent === 'Share').click(),
    );
  const search = async () => (await page.click('[data-open-search]'), page.press('knot'));
  for (const show of [share, search]) {
    for (const dismiss of [() => page.press(KEYS.Escape), () => page.clickAt([5, 300])]) {
      await show();
      await page.has('dialog[open]').toBe(true);
      await dismiss();
      await page.has('dialog[open]').toBe(false);
    }
    await open('');
  }
});

test('a code cell runs, has no origin, and is stopped when it never ends', async () => {
  await open('guide/exercises/');
  await wake('#guide-free');
  const runCode = async (code) => {
    await page.run((code) => (document.querySelector('#guide-free textarea').value = code), code);
    await page.click('#guide-free .primary');
  };
  await runCode('while (true);');
  await page.text('#guide-free .verdict').toContain('stopped after 3 seconds');
  await runCode('console.log(arcLength(bezier([[0, 0], [3, 4]])), origin, typeof fetch);');
  await page.text('#guide-free [role=log]').toBe('5 null undefined');
  await runCode('const a = 1;\na.b.c;');
  await page.text('#guide-free .verdict').toMatch(/Not yet. (Line 2: )?TypeError/);
});

test('a typed answer is marked', async () => {
  await open('guide/exercises/');
  await wake('#guide-answer');
  await page.click('#guide-answer input');
  await page.press(`3/2,1${KEYS.Enter}`);
  await page.has('#guide-answer[data-state=right]').toBe(true);
});

test('slides keep up with a held key', async () => {
  await open(SOLVER_LESSON);
  await page.click('[data-present]');
  await page.text('.slide-bar [role=status]').toMatch(/^1 \//);
  await page.press((KEYS.Right + KEYS.Left).repeat(70) + KEYS.Right.repeat(3));
  await page.text('.slide-bar [role=status]').toMatch(/^4 \//);
  await page.until(() => location.hash).toBe('#slide-4');
});

test('the playground imports, names a bad line, drags and keeps its work', async () => {
  const paste = async (text) => {
    await page.run((text) => (document.querySelector('.files textarea').value = text), text);
    await page.click('[data-import]');
  };
  const secondPoint = () => document.querySelector('[data-handle=P1]').dataset.at;
  await open('playground/');
  await wake('#playground');
  await paste('[\n[0, NaN],\n[1, 2]\n]');
  await page.text('[role=alert]').toContain('Line 2');
  await paste('<svg><polyline points="0,0 4,-4 8,0"/></svg>');
  await page.until(secondPoint).toBe('4,4');
  await page.drag('[data-handle=P1]', [0, 80]);
  const moved = await page.run(secondPoint);
  expect(moved).not.toBe('4,4');
  await open('playground/');
  await page.until(secondPoint).toBe(moved);
});

test('a solid is shaded by WebGL, or by its facets where there is none', async () => {
  await open('embed/teapot-studio/');
  await wake('spline-figure');
  const hasWebGl = await page.run(() => document.createElement('canvas').getContext('webgl2') !== null);
  await page.has('[data-solid]').toBe(hasWebGl);
  await page.has('.facets path').toBe(true);
});
