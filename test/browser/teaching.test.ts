import { describe, expect, test } from 'vitest';
import {
  centreOf,
  downloaded,
  drag,
  liveFigure,
  SOLVER_LESSON,
  useSite,
  violations,
} from './support/site.ts';

const site = useSite();
const SCREEN = { viewport: { width: 1280, height: 720 } };

describe('slides', () => {
  test('keep their place in the address, step through a derivation, and have live figures', async () => {
    const page = await site.open(`${SOLVER_LESSON}#slide-1`, SCREEN);
    await page.locator('.slide-bar').waitFor();
    const turnUntil = async (selector) => {
      for (let i = 0; i < 90 && !(await page.locator(selector).first().isVisible()); i++)
        await page.keyboard.press('ArrowRight');
    };
    await turnUntil('.step');
    expect(await page.locator('.step').nth(1).isVisible()).toBe(false);
    await page.keyboard.press(' ');
    expect(await page.locator('.step').nth(1).isVisible()).toBe(true);
    await turnUntil('[data-figure=natural-spline]');
    const [number] = (await page.locator('.slide-bar [role=status]').textContent()).split(' ');
    await page.waitForURL(`**/#slide-${number}`);
    const address = page.url();
    await page.reload();
    const handle = page.locator('[data-figure=natural-spline] [data-live] [data-handle=P2]');
    await drag(page, await centreOf(handle), [0, 60]);
    await page.keyboard.press('ArrowRight');
    expect([page.url(), await handle.getAttribute('data-at')]).toEqual([
      address,
      expect.stringMatching(/^3\.25,1/),
    ]);
    expect(await violations(page)).toEqual([]);
    await page.keyboard.press('Escape');
    expect([page.url(), await page.locator('h1').isVisible()]).toEqual([site.url(SOLVER_LESSON), true]);
  });
});

test('a handout has its steps unfolded and no chrome, with or without solutions', async () => {
  const page = await site.open(SOLVER_LESSON);
  await page.evaluate(() => (window.print = () => dispatchEvent(new Event('beforeprint'))));
  for (const [name, hasSolutions] of [
    ['Print', false],
    ['Print with solutions', true],
  ]) {
    await page.emulateMedia({ media: 'screen' });
    await page.getByRole('button', { name, exact: true }).click();
    await page.emulateMedia({ media: 'print' });
    expect(await page.locator('.step').filter({ visible: false }).count()).toBe(0);
    expect(
      await page.locator('nav, .site-head, .figure-tools, .actions').filter({ visible: true }).count(),
    ).toBe(0);
    expect(await page.locator('[data-worked]').first().isVisible()).toBe(hasSolutions);
  }
});

test('a worksheet follows its seed, and prints apart from its key', async () => {
  const page = await site.open('worksheet/');
  const sheet = () => page.locator('.sheets').textContent();
  const first = await sheet();
  await page.getByLabel('Seed').fill('42');
  await page.getByLabel('Problems of each kind').fill('2');
  const kinds = await page.locator('[name=kind]:checked').count();
  await expect.poll(() => page.locator('.problems .problem').count()).toBe(2 * kinds);
  const second = await sheet();
  expect([second === first, await page.locator('.key .problem').count()]).toEqual([false, 2 * kinds]);
  await page.reload();
  await expect.poll(sheet).toBe(second);
  await page.evaluate(() => (window.print = () => {}));
  await page.getByRole('button', { name: 'Print the worksheet' }).click();
  await page.emulateMedia({ media: 'print' });
  expect([await page.locator('.problems').isVisible(), await page.locator('.key').isVisible()]).toEqual([
    true,
    false,
  ]);
});

describe('sharing a figure', () => {
  const link = (data, version = 1) =>
    `embed/natural-spline/#v=${version}&data=${Buffer.from(JSON.stringify(data)).toString('base64url')}`;
  const placeOf = (within) =>
    expect.poll(() => within.locator('[data-live] [data-handle=P2]').getAttribute('data-at'), {
      timeout: 15_000,
    });

  test('gives a link, an iframe and an SVG of its present state', async () => {
    const page = await site.open(SOLVER_LESSON, { colorScheme: 'dark' });
    const figure = await liveFigure(page, 'natural-spline');
    await figure.locator('[data-handle=P2]').press('ArrowUp');
    await figure.getByRole('button', { name: 'Share' }).click();
    const [address, snippet] = await Promise.all(
      ['Link', 'Embed code'].map((name) => page.getByRole('textbox', { name, exact: true }).inputValue()),
    );
    expect(await violations(page)).toEqual([]);
    const svg = await downloaded(page, page.getByRole('button', { name: 'Download SVG' }));
    const summary = (text) => {
      const parsed = new DOMParser().parseFromString(text, 'image/svg+xml');
      return [
        parsed.querySelector('parsererror, foreignObject, script'),
        parsed.querySelector('desc').textContent.includes('(3, 3.25)'),
      ];
    };
    expect(await page.evaluate(summary, svg)).toEqual([null, true]);
    expect(svg).toContain('stroke="rgb(32, 36, 43)"');
    expect(svg).not.toMatch(/var\(|class=/);
    await page.goto(address);
    await placeOf(page).toBe('3,3.25');
    await page.goto(site.url(''));
    await page.setContent(snippet);
    await placeOf(page.frameLocator('iframe')).toBe('3,3.25');
  });

  test('opens a version 1 link', async () => {
    const start = {
      points: [
        [0, 0],
        [1, 1],
        [2, 0],
      ],
      ends: 'natural',
      startSlope: [1, 0],
      endSlope: [1, 0],
      step: 0,
    };
    await placeOf(
      await site.open(
        link({
          start,
          changes: {
            points: [
              [0, 0],
              [1, 1],
              [2, 0.5],
            ],
          },
          layout: 'rows',
        }),
      ),
    ).toBe('2,0.5');
  });

  test.each([
    link({ changes: { step: 3 } }).slice(0, -5),
    link({ changes: { ends: '<img src=x onerror=alert(1)>' } }),
    link({ changes: { points: [[0, 0]] } }),
    link({ changes: { '<b>': 1 } }),
    link(null),
    link({}, 2),
  ])('opens the default figure with a notice for damaged link %#', async (route) => {
    const page = await site.open(route);
    await page.getByText('This link is damaged').waitFor();
    await placeOf(page).toBe('3,3');
    expect(await page.locator('main :is(img, b)').count()).toBe(0);
  });
});

test('the solver’s embed code fits it, and the embed posts its height', async () => {
  const page = await site.open(SOLVER_LESSON);
  await (await liveFigure(page, 'natural-spline')).getByRole('button', { name: 'Share' }).click();
  const code = await page.getByLabel('Embed code', { exact: true }).inputValue();
  for (const width of [340, 600, 900]) {
    await page.goto(site.url('embed/arch-point/'));
    const { subject, height } = await page.evaluate((html) => {
      document.body.innerHTML = html;
      return new Promise((heard) =>
        addEventListener('message', ({ data, source }) => source !== window && heard(data)),
      );
    }, `<div style="width:${width}px">${code}</div>`);
    const [needed, given] = await page
      .locator('iframe')
      .evaluate((frame) => [frame.contentDocument.body.scrollHeight, frame.clientHeight]);
    expect([subject, height > 600, needed <= given]).toEqual(['lti.frameResize', true, true]);
  }
});

test('the words of an exported SVG keep apart in a wider font', async () => {
  const page = await site.open(SOLVER_LESSON);
  await (await liveFigure(page, 'natural-spline')).getByRole('button', { name: 'Share' }).click();
  const svg = await downloaded(page, page.getByRole('button', { name: 'Download SVG' }));
  await page.setContent(`${svg}<style>text { font-family: monospace !important }</style>`);
  const collisions = await page.locator('body > svg > text').evaluateAll((all) => {
    const words = all
      .filter(({ textContent }) => /[a-z]{2}/.test(textContent))
      .map((text) => [text.textContent, text.getBBox()]);
    const overlap = (a, b) => Math.abs(a.y - b.y) < 4 && a.x < b.x + b.width - 2 && b.x < a.x + a.width - 2;
    return [
      words.length > 3,
      words.flatMap(([text, box], i) =>
        words.slice(i + 1).some(([, other]) => overlap(box, other)) ? text : [],
      ),
    ];
  });
  expect(collisions).toEqual([true, []]);
});
