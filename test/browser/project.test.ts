import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { splinebook } from '../support/astro.ts';
import { makeProject } from '../support/project.ts';
import { UPRIGHT } from './support/phone.ts';
import { centreOf, downloaded, drag, liveFigure, swipe, useSite, WITHOUT_WEBGL } from './support/site.ts';

const site = useSite();
const PROJECT = 'going-further/roller-coaster/';
const SOURCE = readFileSync('content/going-further/roller-coaster.mdx', 'utf8');
const CELLS = [...SOURCE.matchAll(/<CodeCell id="(.*?)"[^]*?<Solution>\s*```js\n([^]*?)```/g)].map(
  ([, id, code]) => ({ id, code }),
);
const until = (read) => expect.poll(read, { timeout: 20_000 });

async function run(page, id, code) {
  const form = page.locator(`#${id}`);
  await form.evaluate((element) => element.scrollIntoView());
  await page.locator(`#${id}[data-live]`).waitFor();
  if (code)
    await form
      .locator('textarea')
      .evaluate(
        (area, text) => ((area.value = text), area.dispatchEvent(new Event('input', { bubbles: true }))),
        code,
      );
  await form.getByRole('button', { name: 'Run' }).click();
  await until(() => form.getAttribute('aria-busy')).toBe(null);
  await form.locator('.verdict div').waitFor();
  return form.getAttribute('data-state');
}

async function ride(page) {
  const figure = page.locator('[id="fig:coaster-ride"]');
  await figure.evaluate((element) => element.scrollIntoView());
  await figure.locator('[data-live]').waitFor();
  return figure;
}

/** The colour of the WebGL picture at some shares of it, or [0, 0, 0, 0] where it is empty. */
const pixel = (figure, x, y) =>
  figure
    .locator('canvas[aria-hidden]')
    .evaluate(
      (canvas, [x, y]) => [
        ...canvas.getContext('2d').getImageData(x * canvas.width, y * canvas.height, 1, 1).data,
      ],
      [x, y],
    );

test('the project is completed and ridden, and a wrong frame turns the rider over', async () => {
  const page = await site.open(PROJECT, { reducedMotion: 'no-preference' });
  const figure = await ride(page);
  expect(await page.locator('iframe').count()).toBe(0);
  for (const { id, code } of CELLS) expect(await run(page, id, code), id).toBe('right');
  await ride(page);
  await figure.getByText('All six steps').waitFor();
  await figure.locator('[data-solid]').waitFor();
  await figure.getByLabel('Lap').fill('0.8');
  await until(() => figure.textContent()).toContain('The rider is upright');
  const isGrassAbove = async () => (await pixel(figure, 0.04, 0.02))[3] > 0;
  await until(isGrassAbove).toBe(false);
  await figure.getByRole('button', { name: 'Play' }).click();
  await until(() => figure.getByLabel('Lap').inputValue()).not.toBe('0.8');
  await figure.getByRole('button', { name: 'Pause' }).click();

  expect(
    await run(
      page,
      CELLS[4].id,
      CELLS[4].code.replace('[0, 0, 1], scale(T[0], T[0][2])', 'scale(T[0], T[0][2]), [0, 0, 1]'),
    ),
  ).toBe('wrong');
  await ride(page);
  await figure.getByLabel('Lap').fill('0.8');
  await until(() => figure.textContent()).toContain('The rider is upside down');
  await until(isGrassAbove).toBe(true);
});

test('a step can be borrowed, and broken or endless code leaves the page working', async () => {
  const page = await site.open(PROJECT);
  await page.locator(`#${CELLS[0].id}`).getByLabel('Borrow').check();
  expect(await run(page, CELLS[0].id)).toBe('open');
  expect(await run(page, CELLS[1].id, CELLS[1].code)).toBe('right');
  expect(await run(page, CELLS[2].id, CELLS[2].code)).toBe('right');
  const figure = await ride(page);
  expect(
    await figure.getByRole('button', { name: 'Outside', exact: true }).getAttribute('aria-pressed'),
  ).toBe('true');
  for (const [code, said] of [
    ['const distances = () => "far";', 'distances must give count + 1 numbers'],
    ['const distances = () => nothing;', 'distances fails with ReferenceError'],
    [
      'function distances(points, count) { while (count > 100); return []; }',
      'It was stopped after 3 seconds',
    ],
  ]) {
    await run(page, CELLS[2].id, code);
    await ride(page);
    await figure.getByText(said).waitFor();
  }
  await figure.locator('[data-handle=P0]').press('ArrowLeft');
  expect(await figure.locator('[data-handle=P0]').getAttribute('data-at')).not.toBe('-6,14,22');
});

test('the student’s track follows a drag, and is shared by link', async () => {
  const page = await site.open(PROJECT);
  await run(page, CELLS[0].id);
  const figure = await ride(page);
  await figure.getByText('From the cells: trackPoint.').waitFor();
  const length = async () => /\d+ metres/.exec(await figure.locator('[data-description]').textContent())[0];
  const before = await length();
  await drag(page, await centreOf(figure.locator('[data-handle=P0]')), [0, 90]);
  await until(length).not.toBe(before);
  await figure.getByRole('button', { name: 'Share' }).click();
  const friend = await (await site.newContext()).newPage();
  await friend.goto(await page.locator('dialog[open] :is(input, textarea)').first().inputValue());
  await until(() => friend.locator('[data-handle=P0]').getAttribute('data-at')).toBe(
    await figure.locator('[data-handle=P0]').getAttribute('data-at'),
  );
});

test('as homework, each cell is marked with the student’s own or borrowed earlier ones', async () => {
  const cwd = makeProject(
    'coaster-homework',
    { 'content/coaster.mdx': SOURCE.replace('order: 20', 'homework: true') },
    { title: 'A', lessons: ['catmull-rom'] },
  );
  const all = Object.fromEntries(CELLS.map(({ id, code }) => [id, { code }]));
  const students = {
    all,
    borrower: { ...all, [CELLS[4].id]: {}, [CELLS[0].id]: { borrowed: 'track-point' } },
    stuck: { ...all, [CELLS[0].id]: {} },
  };
  for (const [student, answers] of Object.entries(students))
    writeFileSync(
      `${cwd}/content/${student}.json`,
      JSON.stringify({
        format: 'splinebook-hand-in',
        version: 1,
        sheet: '/coaster/',
        edition: '',
        saved: '',
        student,
        answers,
      }),
    );
  await splinebook(cwd, 'mark', 'content', '--any-version');
  expect(
    readFileSync(`${cwd}/marks/marks.csv`, 'utf8')
      .split('\n')
      .slice(1, 4)
      .map((line) => line.split(',').slice(0, 3).join()),
  ).toEqual(['all,6,6', 'borrower,4,6', 'stuck,1,6']);
});

test.each([true, false])('a solid answers touch and keys, with WebGL: %s', async (hasWebGl) => {
  const context = await site.newContext(UPRIGHT);
  if (!hasWebGl) await context.addInitScript(WITHOUT_WEBGL);
  const page = await site.open('using-and-extending/surfaces/', {}, context);
  const figure = await liveFigure(page, 'bicubic-patch');
  await page.waitForLoadState('networkidle');
  await until(() => figure.locator('[data-solid]').count()).toBe(Number(hasWebGl));
  expect(await figure.locator('.knob.dimmed').count()).toBeGreaterThan(0);
  const looks = async () => [
    await figure.locator('.facets').innerHTML(),
    hasWebGl && (await figure.locator('canvas[aria-hidden]').evaluate((canvas) => canvas.toDataURL())),
  ];
  const handle = figure.locator('[data-handle=G12]');
  for (const act of [
    async () => swipe(page, await centreOf(handle), [0, -60]),
    () => handle.press('Shift+ArrowDown'),
  ]) {
    const [facets, picture] = await looks();
    await act();
    await until(async () => (await looks())[0]).not.toBe(facets);
    expect((await looks())[1] === picture).toBe(!hasWebGl);
  }
});

test('where WebGL is emulated, a small solid is dragged as facets and shaded at rest', async () => {
  const page = await site.open('using-and-extending/surfaces/');
  const figure = await liveFigure(page, 'bicubic-patch');
  await figure.locator('[data-solid]').waitFor();
  const facets = await figure.locator('.facets').innerHTML();
  const [x, y] = await centreOf(figure.locator('[data-handle=G12]'));
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x, y - 50, { steps: 4 });
  expect(await figure.locator('[data-solid]').count()).toBe(0);
  expect(await figure.locator('.facets').innerHTML()).not.toBe(facets);
  await page.mouse.up();
  expect(await figure.locator('[data-solid]').count()).toBe(1);
});

test('a page holds one context, draws nothing at rest, and falls back when it is lost', async () => {
  const context = await site.newContext();
  await context.addInitScript(() => {
    const { drawElements } = WebGL2RenderingContext.prototype;
    Object.assign(window, { contexts: new Set(), draws: 0 });
    WebGL2RenderingContext.prototype.drawElements = function (...args) {
      window.contexts.add(this);
      window.draws++;
      drawElements.apply(this, args);
    };
  });
  const page = await site.open(PROJECT, {}, context);
  const figure = await ride(page);
  await figure.locator('[data-solid]').waitFor();
  await (await liveFigure(page, 'roller-coaster')).locator('[data-solid]').waitFor();
  const drawn = await page.evaluate(() => window.draws);
  await page.waitForTimeout(500);
  expect(await page.evaluate(() => [window.draws, window.contexts.size])).toEqual([drawn, 1]);

  await ride(page);
  await figure.getByRole('button', { name: 'Share' }).click();
  expect(
    (await downloaded(page, page.getByRole('button', { name: /SVG/ }))).match(/<path/g).length,
  ).toBeGreaterThan(30);
  await page.keyboard.press('Escape');
  await page.evaluate(() =>
    (window.loss = [...window.contexts][0].getExtension('WEBGL_lose_context')).loseContext(),
  );
  await until(() => figure.locator('[data-solid]').count()).toBe(0);
  await page.evaluate(() => window.loss.restoreContext());
  await figure.locator('[data-solid]').waitFor();
  expect((await pixel(figure, 0.5, 0.8))[3]).toBe(255);
});
