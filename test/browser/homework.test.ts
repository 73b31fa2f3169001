import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { COURSE, sheetWith } from '../homework/sheet.ts';
import { build, splinebook } from '../support/astro.ts';
import { makeProject } from '../support/project.ts';
import { filesOf } from '../support/site-folder.ts';
import { BASE } from './support/build.ts';
import { downloaded, PHONE, useSite, violations } from './support/site.ts';

const LATER = '/later/';
const sites = {};
let cwd;
beforeAll(async () => {
  const options = { title: 'Class', worksheetKey: false };
  cwd = makeProject(
    'homework',
    { ...COURSE, 'content/week.mdx': sheetWith('{ feedback: after, solutions: 2999-01-01 }') },
    options,
  );
  const later = makeProject('homework-later', {
    ...COURSE,
    'content/instant.mdx': sheetWith('{ feedback: instant }', 'i').replaceAll('narwhal', 'gnu'),
    'content/past.mdx': sheetWith('{ feedback: after, solutions: 2020-01-01 }'),
  });
  await build([], { cwd, env: { BASE_PATH: BASE } });
  await build([], { cwd: later, env: { BASE_PATH: LATER } });
  Object.assign(sites, { [BASE]: `${cwd}/dist`, [LATER]: `${later}/dist` });
});
const site = useSite(sites);

const handIn = (page) => downloaded(page, page.getByRole('button', { name: 'Hand in' }));
const field = (page, id) => page.locator(`#${id} [type=text]`);
const found = (folder, pattern) => filesOf(folder).filter((file) => pattern.test(readFileSync(file, 'utf8')));

async function live(page, id) {
  await page.locator(`#${id}`).evaluate((form) => form.scrollIntoView());
  await page.locator(`#${id}[data-live]`).waitFor();
  return page.locator(`#${id}`);
}

async function sumAsked(page, id = 'q-drill') {
  const [a, b] = (await (await live(page, id)).locator('[data-question] .line').textContent()).match(/\d+/g);
  return String(Number(a) + Number(b));
}

async function writeCode(page, code) {
  await (await live(page, 'q-code')).locator('.editor').click();
  await page.locator('.cm-content').waitFor();
  await page.keyboard.press('Control+a');
  await page.keyboard.insertText(code);
}

test('no key is in the built files', () => {
  expect(
    found(sites[BASE], /Secret|zebra|[^\w]yak|8641\/7|9753\/11|4321t|97531|&(quot|#34);(correct|key|task)&/),
  ).toEqual([]);
  expect(found(sites[LATER], /&(quot|#34);correct&/).length).toBe(2);
  expect(found(sites[LATER], /Secret gnu/)).toEqual([]);
  expect(found(sites[LATER], /Secret narwhal/).length).toBe(1);
  expect(readFileSync(`${sites[BASE]}/worksheet/index.html`, 'utf8')).not.toMatch(/Worked:|Print the key/);
});

test('three students hand in, and the marks are right', async () => {
  const page = await site.open('week/');
  const student = page.locator('input[name=student]');
  const files = {};

  await student.fill('Ada');
  await field(page, 'q-number').fill('17282/14');
  await field(page, 'q-number').press('Enter');
  await expect.poll(() => page.locator('#q-number .reading').textContent()).toContain('Read as');
  await field(page, 'q-formula').fill('4321 t²');
  await page.getByLabel('Middle').check();
  await (await live(page, 'q-top')).locator('[type=range]').press('End');
  const adasSum = await sumAsked(page);
  await field(page, 'q-drill').fill(adasSum);
  await writeCode(page, 'function twice(x) { return x + x; }');
  await page.getByRole('button', { name: 'Run' }).click();
  await page.getByText('It ran.').waitFor();
  // A figure's answer is saved after a pause.
  await expect.poll(() => page.locator('[data-blanks]').textContent()).toBe('Still blank: Exercise 7.');
  await page.locator('#q-essay textarea').fill('<img src=x onerror=alert(1)>');
  expect(await page.locator('[data-exercise]:not([data-state=open])').count()).toBe(0);
  expect(await violations(page)).toEqual([]);
  await page.reload();
  files.ada = await handIn(page);

  await student.fill('=Bob');
  expect(await field(page, 'q-number').inputValue()).toBe('');
  expect(await sumAsked(page)).not.toBe(adasSum);
  await field(page, 'q-drill').fill(adasSum);
  await field(page, 'q-number').fill('9753/11');
  await page.getByLabel('Middle').check();
  const honest = JSON.parse(await handIn(page));
  honest.answers['q-number'].state = 'right';
  files.bob = JSON.stringify({ ...honest, score: 9.5 });

  await student.fill('Cy');
  await field(page, 'q-formula').fill('4321t^2');
  await writeCode(page, 'function twice(x) { for (;;); }');
  files.cy = await handIn(page);

  mkdirSync(`${cwd}/in`);
  for (const [name, text] of Object.entries(files)) writeFileSync(`${cwd}/in/${name}.json`, text);
  expect((await splinebook(cwd, 'mark', 'in', '--out', 'out')).ok).toBe(true);
  expect(readFileSync(`${cwd}/out/marks.csv`, 'utf8').split('\n')).toEqual([
    'student,score,out of,q-number,q-formula,q-choice,q-top,q-drill,q-code,q-essay (by hand; out of 4),file',
    `"'=Bob",1,9.5,0,0,1,0,0,0,0,bob.json`,
    'Ada,9.5,9.5,2,1,1,1,1.5,3,,ada.json',
    'Cy,1,9.5,0,1,0,0,0,0,0,cy.json',
    '',
  ]);
  await page.setContent(readFileSync(`${cwd}/out/report.html`, 'utf8'));
  const report = await page.locator('main').textContent();
  for (const words of ['Week <1>', 'Upside zebra.', 'stopped after 2 seconds', '<img src=x', '67% right'])
    expect(report).toContain(words);
  expect(await page.locator('img').count()).toBe(0);

  const elsewhere = await site.open('week/', PHONE);
  const open = (text) =>
    elsewhere
      .locator('[type=file]')
      .setInputFiles({ name: 'a.json', mimeType: 'application/json', buffer: Buffer.from(text) });
  await open(files.ada.slice(0, 99));
  await elsewhere.getByText('a.json was not opened. It is damaged').waitFor();
  await open(files.ada);
  await elsewhere.getByText('Opened the work of Ada.').waitFor();
  await live(elsewhere, 'q-drill');
  expect(await field(elsewhere, 'q-drill').inputValue()).toBe(adasSum);
  expect(JSON.parse(await handIn(elsewhere)).answers).toEqual(JSON.parse(files.ada).answers);
});

test.each([
  ['instant', 'i', 0],
  ['past', 'q', 1],
])('the %s page marks, and shows a drill’s working only after the date', async (name, prefix, shown) => {
  const page = await (await site.newContext()).newPage();
  await page.goto(`${site.server.origin}${LATER}${name}/`);
  await page.locator('input[name=student]').fill('Ada');
  const sum = await sumAsked(page, `${prefix}-drill`);
  await field(page, `${prefix}-drill`).fill(sum);
  await page.keyboard.press('Enter');
  await page.locator(`#${prefix}-drill[data-state=right]`).waitFor();
  expect(await page.getByText(`Worked: ${sum}`).count()).toBe(shown);
});

test('a class set has different sheets, each with a line for a name', async () => {
  const page = await site.open('worksheet/?sheets=3');
  await expect.poll(() => page.locator('.problems .name-line').count()).toBe(3);
  expect(new Set(await page.locator('.problem .line').allTextContents()).size).toBe(3);
  expect(await page.locator('.key, .problem small').count()).toBe(0);
});
