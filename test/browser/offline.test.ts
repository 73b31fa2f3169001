import { appendFileSync, readFileSync } from 'node:fs';
import { afterEach, beforeAll, expect, test } from 'vitest';
import { build } from '../support/astro.ts';
import { makeProject, writeFiles } from '../support/project.ts';
import { BASE, BUILT } from './support/build.ts';
import { serve } from './support/serve.ts';
import { liveFigure, SOLVER_LESSON, useSite } from './support/site.ts';

const site = useSite();
const OTHER = '/other/';
let [server, firstDeploy, secondDeploy] = [];

// A second course on the same host, in two deploys whose figures have different scripts.
beforeAll(async () => {
  const lesson = (words) =>
    `${words}\n\n<CodeCell id="cell" />\n\n<Answer id="guide-answer" value="1">One?</Answer>\n\n<div style="height:4000px" />\n\n<ArchPoint />`;
  const cwd = makeProject('deploys', {
    'content/index.mdx': lesson('First edition.'),
    'figures/arch-point.ts': readFileSync('src/course/guide/figures/arch-point.ts'),
  });
  await build(['--outDir', 'first'], { cwd, env: { BASE_PATH: OTHER } });
  writeFiles(cwd, { 'content/index.mdx': lesson('Second edition.') });
  appendFileSync(`${cwd}/figures/arch-point.ts`, 'globalThis.edition = 2;');
  await build(['--outDir', 'second'], { cwd, env: { BASE_PATH: OTHER } });
  [firstDeploy, secondDeploy] = [`${cwd}/first`, `${cwd}/second`];
});
afterEach(() => server?.stop());

/** Like GitHub Pages, it lets browsers keep everything for ten minutes. */
async function start(serviceWorkers = 'allow') {
  const sites = { [BASE]: BUILT, [OTHER]: firstDeploy };
  server = await serve(sites, {
    setHeaders: (response) => response.setHeader('Cache-Control', 'max-age=600'),
  });
  const page = await (await site.newContext({ serviceWorkers })).newPage();
  const visit = async (base, route = '') => {
    await page.goto(server.origin + base + route);
    const isKept = async ([base, route]) => {
      const { files, needs } = await (await fetch(`${base}offline.json`, { cache: 'no-store' })).json();
      const cache = await caches.open(`splinebook:${location.origin}${base}`);
      return (
        await Promise.all(
          [route, ...needs[route].map((i) => files[i])].map((file) => cache.match(base + file)),
        )
      ).every(Boolean);
    };
    if (serviceWorkers === 'allow')
      await expect.poll(() => page.evaluate(isKept, [base, route]), { timeout: 30_000 }).toBe(true);
  };
  const goOffline = async () => {
    await server.stop();
    await (await page.context().newCDPSession(page)).send('Network.clearBrowserCache');
  };
  return { sites, page, visit, goOffline };
}

async function expectWorking(page, name) {
  const handle = (await liveFigure(page, name)).locator('[data-handle]').first();
  const before = await handle.getAttribute('data-at');
  await handle.press('ArrowUp');
  expect(await handle.getAttribute('data-at')).not.toBe(before);
}

test('a visited lesson works with the server stopped, beside another course', async () => {
  site.expected = /503/;
  const { page, visit, goOffline } = await start();
  await visit(BASE, SOLVER_LESSON);
  await visit(OTHER);
  await goOffline();
  await page.goto(server.origin + BASE + SOLVER_LESSON);
  await expectWorking(page, 'natural-spline');
  await page.goto(server.origin + OTHER);
  await expectWorking(page, 'arch-point');
  await page.goto(`${server.origin + BASE}reference/`);
  expect(await page.locator('h1').textContent()).toBe('You are offline');
});

test('one button saves the whole course, with search, the playground and code cells', async () => {
  const { page, visit, goOffline } = await start();
  await visit(OTHER);
  await visit(BASE);
  await page.getByRole('button', { name: /^Save the whole course offline \(\d\.\d MB\)/ }).click();
  await page.getByText('Saved. The whole course').waitFor({ timeout: 90_000 });
  expect(await page.getByRole('progressbar').evaluate((bar) => bar.position)).toBe(1);
  await goOffline();
  await page.goto(`${server.origin + BASE}using-and-extending/surfaces/`);
  await expectWorking(page, 'bicubic-patch');
  await page.goto(`${server.origin + BASE}guide/exercises/`);
  await page.locator('#guide-free').getByRole('button', { name: 'Run' }).click();
  await page.getByText('It ran.').waitFor();
  await page.goto(`${server.origin + BASE}playground/`);
  await page.locator('#playground[data-live]').waitFor();
  await page.keyboard.press('Control+k');
  await page.getByRole('searchbox').fill('pivot');
  await page.locator('.search li').first().waitFor();
  await page.goto(server.origin + OTHER);
  await page.getByText('First edition.').waitFor();
});

test('a page left open across a deploy still loads its figures, and the next visit shows the new one', async () => {
  const { sites, page, visit } = await start();
  await visit(OTHER);
  sites[OTHER] = secondDeploy;
  await expectWorking(page, 'arch-point');
  await page.goto('about:blank');
  await page.goto(server.origin + OTHER);
  await page.getByText('Second edition.').waitFor();
});

test('a code cell runs offline in a page that was only visited', async () => {
  const { page, visit, goOffline } = await start();
  await visit(OTHER);
  await goOffline();
  await page.reload();
  await page.getByRole('button', { name: 'Run' }).click();
  await page.getByText('It ran.').waitFor();
});

test.each([
  ['answers late', (response, answer) => setTimeout(answer, 6000), 'Second'],
  [
    'stalls after its headers',
    (response) => response.writeHead(200, { 'content-type': 'text/html' }).write('<!doctype html>'),
    'First',
  ],
])('when a new page %s, the saved one shows, and what is saved next is whole', async (_, spoil, edition) => {
  const { sites, page, visit, goOffline } = await start();
  await visit(OTHER);
  sites[OTHER] = secondDeploy;
  server.interfere = ({ url }, response, answer) => (url === OTHER ? spoil(response, answer) : answer());
  await page.reload();
  await page.getByText('First edition.').waitFor();
  const savedPage = () => page.evaluate(async () => (await caches.match(location.href)).text());
  await expect.poll(savedPage, { timeout: 30_000 }).toContain(`${edition} edition.`);
  await goOffline();
  await page.reload();
  await expectWorking(page, 'arch-point');
});

test('a saved page is not replaced by one whose scripts cannot be had', async () => {
  site.expected = /503/;
  const { sites, page, visit, goOffline } = await start();
  await visit(OTHER);
  sites[OTHER] = secondDeploy;
  server.interfere = ({ url }, response, answer) =>
    url.includes('/_astro/') ? response.writeHead(503).end() : answer();
  await page.reload({ waitUntil: 'networkidle' });
  await page.getByText('Second edition.').waitFor();
  await goOffline();
  await page.reload();
  await page.getByText('First edition.').waitFor();
  await expectWorking(page, 'arch-point');
});

test('the worker leaves other projects under its scope alone', async () => {
  const { page, visit } = await start();
  await visit(OTHER);
  server.interfere = ({ url }, response, answer) =>
    url.includes('/neighbour/')
      ? response.writeHead(200, { 'content-type': 'text/html' }).end(url)
      : answer();
  const response = await page.goto(`${server.origin + OTHER}neighbour/?page=2`);
  expect([response.fromServiceWorker(), await response.text()]).toEqual([false, `${OTHER}neighbour/?page=2`]);
});

test('without a worker, a page left open across a deploy offers a reload', async () => {
  site.expected = /404|dynamically imported/;
  const { sites, page, visit } = await start('block');
  await visit(OTHER);
  sites[OTHER] = secondDeploy;
  await page.locator('[data-figure]').scrollIntoViewIfNeeded();
  await page.getByRole('button', { name: 'Reload' }).click();
  await page.getByText('Second edition.').waitFor();
  await expectWorking(page, 'arch-point');
});

test('two courses on one host keep separate progress', async () => {
  const { page, visit } = await start('block');
  await visit(OTHER);
  await page.getByLabel('Answer').fill('1');
  await page.keyboard.press('Enter');
  await page.locator('[data-state=right]').waitFor();
  await visit(BASE, 'guide/exercises/');
  expect(await page.locator('#guide-answer').getAttribute('data-state')).toBe('open');
  await visit(OTHER);
  expect(await page.locator('#guide-answer').getAttribute('data-state')).toBe('right');
});
