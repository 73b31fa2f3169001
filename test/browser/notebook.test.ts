import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { centreOf, downloaded, drag, PHONE, useSite, violations } from './support/site.ts';

const site = useSite();
const GUIDE = 'guide/exercises/';
const STORED = 'test/fixtures/progress-v1.json';

const exercise = (page, id) => page.locator(`[data-exercise="${id}"]`);
const stateOf = (page, id) => expect.poll(() => exercise(page, id).getAttribute('data-state'));

async function answer(page, id, text) {
  await exercise(page, id).getByRole('textbox').fill(text);
  await page.keyboard.press('Enter');
}

async function runCode(page, code) {
  const cell = exercise(page, 'guide-free');
  await cell.getByRole('textbox').focus();
  await cell.locator('.cm-content').fill(code);
  await page.keyboard.press('Control+Enter');
  return cell;
}

test('a typed answer is previewed, explained, and never marked wrong for being unreadable', async () => {
  const page = await site.open(GUIDE);
  await answer(page, 'guide-formula', 't²(3−2t');
  await expect
    .poll(() => exercise(page, 'guide-formula').locator('.feedback').innerText())
    .toContain('never closed');
  await stateOf(page, 'guide-formula').toBe('open');
  await page.keyboard.type(')');
  await expect
    .poll(() => exercise(page, 'guide-formula').locator('.reading').textContent())
    .toBe('Read as −2t3 + 3t2');
  await answer(page, 'guide-answer', '2.5 3');
  await expect
    .poll(() => exercise(page, 'guide-answer').locator('.feedback').innerText())
    .toContain('You started from the far end.');
});

test('a construction is solved by dragging, and kept', async () => {
  const page = await site.open(GUIDE);
  const form = exercise(page, 'guide-construct');
  await form.evaluate((element) => element.scrollIntoView());
  await form.and(page.locator('[data-live]')).waitFor();
  const [join, tail, tip] = await Promise.all(
    ['P+', 'V-', 'V+'].map((id) => centreOf(form.locator(`[data-handle="${id}"]`))),
  );
  await drag(page, tip, [1.5 * (join[0] - tail[0]) + join[0] - tip[0], join[1] - tip[1]]);
  await form.getByRole('button', { name: 'Check' }).click();
  await stateOf(page, 'guide-construct').toBe('right');
  await page.reload();
  await form.scrollIntoViewIfNeeded();
  await expect.poll(() => form.locator('[data-handle="V+"]').getAttribute('data-at')).toBe('3,0');
  await stateOf(page, 'guide-construct').toBe('right');
});

test('a drill gives new numbers, and the old ones again for their seed', async () => {
  const page = await site.open(GUIDE);
  const form = exercise(page, 'guide-drill');
  await form.scrollIntoViewIfNeeded();
  await form.and(page.locator('[data-live]')).waitFor();
  const question = () => form.locator('[data-question]').textContent();
  const first = await question();
  await form.getByRole('button', { name: 'New numbers' }).click();
  await expect.poll(question).not.toBe(first);
  await form.getByLabel('Seed').fill('7');
  await expect.poll(question).toBe(first);
});

test('a matrix is typed in cells or pasted, and an answer stored as one line still shows', async () => {
  const [route, id] = ['bezier-curves/subdivision/', 'subdivision-cut-at-a-third'];
  const page = await site.open(route, { ...PHONE, permissions: ['clipboard-read', 'clipboard-write'] });
  const form = exercise(page, id);
  const cells = () =>
    form.locator('.cells input').evaluateAll((all) => all.map(({ value }) => value).join(' '));
  const wake = async () => (
    await form.scrollIntoViewIfNeeded(),
    form.and(page.locator('[data-live]')).waitFor()
  );
  await wake();
  await form.getByLabel('row 1, column 1').focus();
  for (const entry of ['6/2', 7, 15, 27, 6, 8, 6, 0]) await page.keyboard.type(`${entry}\n`);
  await stateOf(page, id).toBe('right');
  await page.evaluate(() => navigator.clipboard.writeText('1\t2\t3\t4\n5\t6\t7\t8\n'));
  await page.keyboard.press('Control+v');
  await page.reload();
  await wake();
  expect(await cells()).toBe('1 2 3 4 5 6 7 8');
  for (const [answer, shown, isLineShown] of [
    ['[3 7 15 27; 6 8 6 0]', '3 7 15 27 6 8 6 0', false],
    ['3 7 oops', ' '.repeat(7), true],
  ]) {
    const attempt = JSON.stringify({ version: 1, fields: { answer }, state: 'open', solved: false });
    await page.evaluate(
      (item) => localStorage.setItem(...item),
      [`splinebook:/some/course/:exercise:${id}`, attempt],
    );
    await page.reload();
    await wake();
    expect([await cells(), await form.locator('[name=answer]').isVisible()]).toEqual([shown, isLineShown]);
  }
});

test('what is typed before the script arrives is kept', async () => {
  const page = await site.open(GUIDE);
  await answer(page, 'guide-answer', '(9, 9)');
  await stateOf(page, 'guide-answer').toBe('wrong');
  const { promise, resolve } = Promise.withResolvers();
  await page.route('**/*.js', async (route) => (await promise, route.continue()));
  await page.reload({ waitUntil: 'commit' });
  await exercise(page, 'guide-answer').getByRole('textbox').fill('(3/2, 1)');
  resolve();
  await page.locator('#guide-answer[data-live]').waitFor();
  await page.reload();
  await expect.poll(() => exercise(page, 'guide-answer').getByRole('textbox').inputValue()).toBe('(3/2, 1)');
});

test('a script that fails to load brings a notice, and a way to retry', async () => {
  site.expected = /503/;
  const page = await (await site.newContext()).newPage();
  await page.route('**/*.js', (route) => route.fulfill({ status: 503 }), { times: 1 });
  await page.goto(site.url(GUIDE));
  await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Reload' }).click()]);
  await answer(page, 'guide-answer', '(3/2, 1)');
  await stateOf(page, 'guide-answer').toBe('right');
});

describe('a code cell', () => {
  test('with no task says that it ran, and no more', async () => {
    const page = await site.open(GUIDE);
    const cell = await runCode(page, '1;');
    await expect.poll(() => cell.locator('.verdict').innerText()).toBe('It ran.');
    await stateOf(page, 'guide-free').toBe('open');
  });

  test('reaches no network and no storage', async () => {
    site.expected = /Content Security Policy|Failed to fetch|network error/;
    const page = await site.open(GUIDE);
    const url = JSON.stringify(site.url('from-a-cell'));
    const cell = await runCode(
      page,
      `console.log(origin, ['fetch', 'caches', 'indexedDB', 'XMLHttpRequest', 'Worker', 'navigator'].filter((name) => name in self));
      import(${url}); new FontFace('a', 'url(' + ${url} + ')').load(); for (const end = Date.now() + 500; Date.now() < end; );`,
    );
    await expect.poll(() => cell.getByRole('log').innerText()).toBe('null []');
    expect(site.server.asked.filter((path) => path.includes('from-a-cell'))).toEqual([]);
  });

  test('whose script stalls says so, and runs again', async () => {
    const page = await (await site.newContext()).newPage();
    await page.clock.install();
    await page.route('**/cell-worker*', () => {}, { times: 1 });
    await page.goto(site.url(GUIDE));
    const [cell] = await Promise.all([
      runCode(page, 'console.log(1);'),
      page.waitForRequest('**/cell-worker*'),
    ]);
    await page.clock.fastForward(16_000);
    await expect.poll(() => cell.locator('.verdict').innerText()).toContain('press Run again');
    await cell.getByRole('button', { name: 'Run' }).click();
    await expect.poll(() => cell.locator('.verdict').innerText()).toBe('It ran.');
  });

  test('stops an endless loop that floods its output, and then runs again', async () => {
    const page = await site.open(GUIDE);
    const cell = await runCode(page, 'while (true) { console.log("<b>x</b>"); postMessage(1); }');
    await expect.poll(() => cell.locator('.feedback').innerText()).toContain('stopped after 3 seconds');
    expect((await cell.getByRole('log').innerText()).split('\n')).toHaveLength(101);
    expect(await cell.locator('[role=log] b').count()).toBe(0);
    await runCode(page, 'const a = 1;\na.b.c;');
    await expect.poll(() => cell.locator('.feedback').innerText()).toContain('Line 2: TypeError');
    expect(await violations(page)).toEqual([]);
  });

  test('lets Tab leave, keeps the code, and does not run it on return', async () => {
    const page = await site.open(GUIDE);
    const cell = await runCode(page, 'console.log(6 * 7);');
    await expect.poll(() => cell.getByRole('log').innerText()).toBe('42');
    await page.keyboard.press('Tab');
    expect(await page.evaluate(() => document.activeElement.textContent)).toBe('Run');
    await page.reload();
    await cell.scrollIntoViewIfNeeded();
    await cell.and(page.locator('[data-live]')).waitFor();
    expect(await cell.getByRole('textbox').inputValue()).toBe('console.log(6 * 7);');
    expect([page.workers().length, await cell.locator('.cm-editor, [role=log]').count()]).toEqual([0, 0]);
  });
});

describe('progress', () => {
  const exported = async (page) =>
    JSON.parse(await downloaded(page, page.getByRole('button', { name: 'Export progress' })));

  test('shows in the contents and on the front page', async () => {
    const page = await site.open('through-the-points/natural-spline/');
    const form = page.locator('[data-kind=typed]').first();
    await answer(
      page,
      await form.getAttribute('id'),
      JSON.parse(await form.getAttribute('data-spec')).key.value,
    );
    await expect.poll(() => page.locator('.contents [aria-current] .tally').textContent()).toMatch(/^1\//);
    await page.goto(site.url(''));
    await expect.poll(() => page.locator('.progress-panel .tally').textContent()).toMatch(/^1\//);
  });

  test('asks the browser to keep it', async () => {
    const page = await site.open(GUIDE);
    await page.evaluate(() => (navigator.storage.persist = async () => (document.title = 'asked')));
    await answer(page, 'guide-answer', '(3/2, 1)');
    await expect.poll(() => page.title()).toBe('asked');
  });

  test('from two tabs is all kept', async () => {
    const context = await site.newContext();
    const [one, two] = [await site.open(GUIDE, {}, context), await site.open(GUIDE, {}, context)];
    await answer(one, 'guide-answer', '(3/2, 1)');
    await answer(two, 'guide-formula', 't');
    await stateOf(one, 'guide-formula').toBe('wrong');
    await two.reload();
    await stateOf(two, 'guide-answer').toBe('right');
    expect(await exercise(two, 'guide-formula').getByRole('textbox').inputValue()).toBe('t');
  });

  test('of version 1 is imported whole, survives damaged files, and can be cleared', async () => {
    const context = await site.newContext();
    const [page, lesson] = [await site.open('', {}, context), await site.open(GUIDE, {}, context)];
    const text = readFileSync(STORED, 'utf8');
    await page.getByLabel('Import progress').setInputFiles(STORED);
    await stateOf(lesson, 'guide-answer').toBe('right');
    expect(await exercise(lesson, 'guide-choice').getByLabel('Three').isChecked()).toBe(true);
    const damaged = [
      text.slice(0, 150),
      '[]',
      JSON.stringify({
        ...JSON.parse(text),
        exercises: { ...Array(90_000).fill({ fields: {}, state: 'open', solved: true }) },
      }),
      text.replace('"version": 1', '"version": 3'),
      text.replace('1.5', '9').replace('"open"', '7'),
    ];
    for (const [i, content] of damaged.entries()) {
      await page
        .getByLabel('Import progress')
        .setInputFiles({ name: `${i}.json`, mimeType: 'application/json', buffer: Buffer.from(content) });
      await expect.poll(() => page.getByRole('alert').textContent()).toContain(`${i}.json was not imported`);
    }
    const migrated = Object.entries(JSON.parse(text).exercises).map(([id, old]) => [
      id,
      { ...old, best: Number(old.solved) },
    ]);
    expect(await exported(page)).toEqual({
      ...JSON.parse(text),
      version: 2,
      exercises: Object.fromEntries(migrated),
    });
    page.on('dialog', (dialog) => dialog.accept());
    await page.getByRole('button', { name: 'Clear progress' }).click();
    await stateOf(lesson, 'guide-answer').toBe('open');
    expect((await exported(page)).exercises).toEqual({});
  });

  test.each([
    [
      'blocked',
      () =>
        Object.defineProperty(window, 'localStorage', {
          get: () => {
            throw new DOMException('', 'SecurityError');
          },
        }),
    ],
    [
      'full',
      () =>
        (Storage.prototype.setItem = () => {
          throw new DOMException('', 'QuotaExceededError');
        }),
    ],
  ])('with storage %s leaves the lesson working, with a notice', async (_, sabotage) => {
    const context = await site.newContext();
    await context.addInitScript(sabotage);
    const page = await site.open(GUIDE, {}, context);
    await answer(page, 'guide-answer', '(3/2, 1)');
    await stateOf(page, 'guide-answer').toBe('right');
    expect(await exercise(page, 'guide-answer').locator('.feedback').innerText()).toContain(
      'storage is blocked or full',
    );
  });
});
