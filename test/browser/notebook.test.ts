import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { centreOf, downloaded, drag, useSite, violations } from './support/site.ts';

const site = useSite();
const GUIDE = 'guide/exercises/';
const STORED = 'test/fixtures/progress-v1.json';

const exercise = (page, id) => page.locator(`[data-exercise="${id}"]`);
const until = (read) => expect.poll(read, { timeout: 15_000 });
const stateOf = (page, id) => until(() => exercise(page, id).getAttribute('data-state'));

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
  await until(() => exercise(page, 'guide-formula').locator('.feedback').innerText()).toContain(
    'never closed',
  );
  await stateOf(page, 'guide-formula').toBe('open');
  await page.keyboard.type(')');
  await until(() => exercise(page, 'guide-formula').locator('.reading').textContent()).toBe(
    'Read as −2t3 + 3t2',
  );
  await answer(page, 'guide-answer', '2.5 3');
  await until(() => exercise(page, 'guide-answer').locator('.feedback').innerText()).toContain(
    'You started from the far end.',
  );
});

test('a construction is solved by dragging, and kept', async () => {
  const page = await site.open(GUIDE);
  const form = exercise(page, 'guide-construct');
  await form.scrollIntoViewIfNeeded();
  await form.and(page.locator('[data-live]')).waitFor();
  const [join, tail, tip] = await Promise.all(
    ['P+', 'V-', 'V+'].map((id) => centreOf(form.locator(`[data-handle="${id}"]`))),
  );
  await drag(page, tip, [1.5 * (join[0] - tail[0]) + join[0] - tip[0], join[1] - tip[1]]);
  await form.getByRole('button', { name: 'Check' }).click();
  await stateOf(page, 'guide-construct').toBe('right');
  await page.reload();
  await form.scrollIntoViewIfNeeded();
  await until(() => form.locator('[data-handle="V+"]').getAttribute('data-at')).toBe('3,0');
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
  await until(question).not.toBe(first);
  await form.getByLabel('Seed').fill('7');
  await until(question).toBe(first);
});

describe('a code cell', () => {
  test('stops an endless loop that floods its output, and then runs again', async () => {
    const page = await site.open(GUIDE);
    const cell = await runCode(page, 'while (true) { console.log("<b>x</b>"); postMessage(1); }');
    await until(() => cell.locator('.feedback').innerText()).toContain('stopped after 3 seconds');
    expect((await cell.getByRole('log').innerText()).split('\n')).toHaveLength(101);
    expect(await cell.locator('[role=log] b').count()).toBe(0);
    await runCode(page, 'const a = 1;\na.b.c;');
    await until(() => cell.locator('.feedback').innerText()).toContain('Line 2: TypeError');
    expect(await violations(page)).toEqual([]);
  });

  test('lets Tab leave, keeps the code, and does not run it on return', async () => {
    const page = await site.open(GUIDE);
    const cell = await runCode(page, 'console.log(6 * 7);');
    await until(() => cell.getByRole('log').innerText()).toBe('42');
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
    await answer(page, await form.getAttribute('id'), await form.getAttribute('data-value'));
    await until(() => page.locator('.contents [aria-current] .tally').textContent()).toMatch(/^1\//);
    await page.goto(site.url(''));
    await until(() => page.locator('.progress-panel .tally').textContent()).toMatch(/^1\//);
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
      text.replace('"version": 1', '"version": 2'),
      text.replace('1.5', '9').replace('"open"', '7'),
    ];
    for (const [i, content] of damaged.entries()) {
      await page
        .getByLabel('Import progress')
        .setInputFiles({ name: `${i}.json`, mimeType: 'application/json', buffer: Buffer.from(content) });
      await until(() => page.getByRole('alert').textContent()).toContain(`${i}.json was not imported`);
    }
    expect(await exported(page)).toEqual(JSON.parse(text));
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
