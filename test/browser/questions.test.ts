// Questions and plots in a course of its own: in a lesson, the review, the worksheet, homework and a SCORM package.
import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { build, splinebook } from '../support/astro.ts';
import { makeProject, writeFiles } from '../support/project.ts';
import { filesOf } from '../support/site-folder.ts';
import { launchPackage, packInto } from './support/platform.ts';
import { centreOf, downloaded, drag, useSite, violations } from './support/site.ts';

/** Its numbers can be read off the page, and its answers are 7919a, one more than that, and twice that. */
const question = (id) => String.raw`
import { twice } from './sums.js';
export const secretFactor = 7919, scale = 2;

$\newcommand{\half}{\tfrac12}$

<Question id="${id}" title="Three steps" vary={(dice) => ({ a: dice.between(2, 40), factor: secretFactor, word: '<b>&' })}>
  Take <span class="given">\var{a}</span> for $\var{a}\half$ and \var{word}.

  <Plot x={[0, 1]} y={[0, 99]} points={{ p: [0.5, a] }} draw={() => [(x) => scale * a * x]} />

  <Part name="first" value="factor a" points={2}>
    First.
    <Mistake value="a">Mistaken okapi \var{a}.</Mistake>
    <Hint>Hinted \var{a}.</Hint>
    <Solution>
      Solved quokka \var{first}.

      <Plot x={[0, 1]} draw={() => [{ plot: twice, label: 'hidden axolotl' }]} />
    </Solution>
  </Part>

  Words between.

  <Part name="second" value="first + 1">Second.</Part>
  <Part name="third" value="2 second" points={3}>Third.</Part>
</Question>
`;
const PLOT = `
<Predict point={[10, 100]}>
  Where is it at 10?
  <Reveal n={2}>There.</Reveal>
</Predict>

<Plot id="power" log="xy" x={[1, 100]} y={[1, 1e4]} sliders={{ n: { min: 1, max: 3, step: 1 } }} points={{ p: [10, 10] }}
  draw={({ n }) => [{ plot: (x) => twice(x ** n) / 2, label: '$x^' + n + '$' }]}>
  Set it to <Try n={3}>three</Try>.
</Plot>
`;

const sites = {};
let cwd;
beforeAll(async () => {
  cwd = makeProject('questions', {
    'content/sums.js': 'export const twice = (x) => 2 * x;',
    'content/lesson.mdx': question('steps') + PLOT,
    'content/packed.mdx': `---\ndraft: true\nhomework: { feedback: instant }\n---\n${question('packed-steps')}`,
    // An author's own components keep these names.
    'content/own.mdx':
      'export const Part = ({ children }) => <i>{children}</i>;\n\nA <Part>word</Part> here.',
  });
  const sealed = makeProject('questions-sealed', {
    'content/sums.js': 'export const twice = (x) => 2 * x;',
    'content/week.mdx': `---\nhomework: { feedback: after }\n---\n${question('steps')}`,
  });
  await Promise.all([build([], { cwd }), build([], { cwd: sealed, env: { BASE_PATH: '/sealed/' } })]);
  await packInto(cwd, ['packed']);
  Object.assign(sites, { '/sealed/': `${sealed}/dist`, '/lms/': `${cwd}/lms`, '/': `${cwd}/dist` });
});
const site = useSite(sites);

async function open(route, context) {
  const page = await (context ?? (await site.newContext())).newPage();
  await page.goto(site.server.origin + route);
  return page;
}
const formIn = (page) => page.locator('form[data-kind=question]');
const givenIn = async (within) => Number(await within.locator('.given annotation').first().textContent());
const partStates = (page) =>
  page.locator('.part').evaluateAll((parts) => parts.map(({ dataset }) => dataset.state).join(' '));

async function answer(page, fields) {
  for (const [name, text] of Object.entries(fields))
    await page.locator(`input[name=${name}]`).fill(String(text));
  await page.locator(`input[name=${Object.keys(fields)[0]}]`).press('Enter');
}
const scoreIs = (page, points) =>
  expect.poll(() => formIn(page).getAttribute('data-score')).toBe(String(points));

describe('in a lesson', () => {
  test('each part earns its points, a slip costs once, and all of it is there after a reload', async () => {
    const page = await open('/lesson/');
    const a = await givenIn(page);
    expect(await page.locator('.question').textContent()).toMatch(
      /and <b>&\.[^]*First\.[^]*Words between\.[^]*Second\./,
    );
    expect(await page.locator('.question annotation').nth(1).textContent()).toBe(`${a} \\cdot \\half`);
    await answer(page, { first: a });
    await expect.poll(() => page.getByText('Mistaken okapi').isVisible()).toBe(true);
    await answer(page, { second: a + 1, third: 2 * a + 2 });
    await scoreIs(page, 4);
    expect(await page.locator('[data-part=third]').innerText()).toContain(
      'It follows from your answer to (a)',
    );
    expect(await violations(page)).toEqual([]);

    await page.reload();
    await scoreIs(page, 4);
    expect([await formIn(page).getAttribute('data-state'), await partStates(page)]).toEqual([
      'partial',
      'wrong follow-through follow-through',
    ]);
    // An edit takes back the verdicts that rest on it, and no others.
    await page.locator('[name=second]').fill('0');
    await expect.poll(() => partStates(page)).toBe('wrong open open');
    await answer(page, { first: 7919 * a, second: 7919 * a + 1, third: 2 * (7919 * a + 1) });
    await scoreIs(page, 6);
    await expect.poll(() => page.locator('.contents [data-progress]').textContent()).toBe('1/1');
  });

  test('it loads only the variant that it shows, whose figure has the same numbers', async () => {
    const page = await (await site.newContext()).newPage();
    const loaded = [];
    page.on('request', (request) => request.url().includes('variant.') && loaded.push(request.url()));
    await page.goto(`${site.server.origin}/lesson/`);
    const before = await givenIn(page);
    await answer(page, { first: 1 });
    await expect.poll(() => partStates(page)).toBe('wrong open open');
    await page.getByRole('button', { name: 'New numbers' }).click();
    await expect.poll(() => givenIn(page)).not.toBe(before);
    const a = await givenIn(page);
    expect([loaded.length, await page.locator('[name=first]').inputValue(), await partStates(page)]).toEqual([
      1,
      '',
      'open open open',
    ]);
    await formIn(page).locator('.question > div > figure [data-live]').waitFor();
    expect(await formIn(page).locator('[data-handle=p]').getAttribute('data-at')).toBe(`0.5,${a}`);
    await answer(page, { first: 7919 * a });
    await scoreIs(page, 2);
    await page.reload();
    await scoreIs(page, 2);
    expect(await givenIn(page)).toBe(a);
  });

  test('numbers that cannot be loaded are said to be missing, and no answer is lost or judged', async () => {
    site.expected = /Failed to load/;
    const page = await open('/lesson/');
    await page.route(/variant\./, (route) => route.abort());
    await answer(page, { first: 1 });
    await page.getByRole('button', { name: 'New numbers' }).click();
    await page.getByText('The numbers could not be loaded').waitFor();
    expect(await page.locator('[name=first]').inputValue()).toBe('1');
    await page.getByLabel('Seed').fill('2');
    await expect.poll(() => page.locator('.given').isVisible()).toBe(false);
    await page.unrouteAll();
    await page.getByRole('button', { name: 'Check' }).click();
    await expect.poll(() => page.locator('.given').isVisible()).toBe(true);
  });

  test('its slides bring the parts one at a time, and print has the solutions only when asked', async () => {
    const page = await open('/lesson/');
    await page.emulateMedia({ media: 'print' });
    expect(await page.locator('.lesson').innerText()).not.toMatch(/quokka|Hinted/);
    await page.evaluate(
      () => (
        (document.documentElement.dataset.printing = 'solutions'),
        dispatchEvent(new Event('beforeprint'))
      ),
    );
    expect(await page.locator('.lesson').innerText()).toContain('Solved quokka');
    await page.emulateMedia({ media: 'screen' });
    await page.reload();
    await page.getByRole('button', { name: 'Present' }).click();
    const newest = [];
    for (let i = 0; i < 3; i++) {
      await page.locator('[data-presenting]').waitFor({ state: 'attached' });
      await page.keyboard.press('ArrowRight');
      newest.push(await page.locator('.part:visible').last().getAttribute('data-part'));
    }
    expect(newest).toEqual(['first', 'second', 'third']);
  });
});

test('a plot takes keys, drags, <Try> and <Predict>, and its link opens as it was left', async () => {
  const page = await open('/lesson/');
  const plot = page.locator('#power');
  await plot.scrollIntoViewIfNeeded();
  await plot.locator('[data-live]').waitFor();
  const [slider, handle] = [
    plot.getByRole('slider', { name: 'n', exact: true }),
    plot.locator('[data-handle=p]'),
  ];
  await page.getByRole('button', { name: 'Place a guess' }).click();
  await page.getByRole('button', { name: 'That is my guess' }).click();
  // (10, 100) is the middle of these logarithmic axes.
  await expect.poll(() => plot.locator('.dot.good').getAttribute('style')).toContain('50%,50%');
  await page.getByRole('button', { name: 'three' }).click();
  await expect.poll(() => plot.locator('.legend').textContent()).toBe('x3');
  await slider.press('ArrowLeft');
  await drag(page, await centreOf(handle), [60, -40]);
  await handle.press('ArrowUp');
  const at = await handle.getAttribute('data-at');
  expect(at.split(',').every((coordinate) => coordinate > 11)).toBe(true);

  await plot.getByRole('button', { name: 'Share' }).click();
  expect(await downloaded(page, page.getByRole('button', { name: 'Download SVG' }))).toContain('<path');
  await page.goto(await page.getByLabel('Link', { exact: true }).inputValue());
  await expect.poll(() => page.locator('[data-handle=p]').getAttribute('data-at')).toBe(at);
  expect([new URL(page.url()).pathname, await page.locator('.legend').textContent()]).toEqual([
    '/embed/plot--lesson--power/',
    'x2',
  ]);
});

test('an author’s own component keeps its name, and its place in a sentence', () =>
  expect(readFileSync(`${cwd}/dist/own/index.html`, 'utf8')).toContain('<p>A <i>word</i> here.</p>'));

test('the review asks it with new numbers, and counts a try only once it is finished or wrong', async () => {
  const page = await open('/review/');
  await page.getByRole('checkbox').check();
  const a = await givenIn(page);
  await answer(page, { first: 7919 * a });
  await scoreIs(page, 2);
  expect(await page.locator('.muted[data-score]').textContent()).toBe('');
  await answer(page, { second: 7919 * a + 1, third: 2 * (7919 * a + 1) });
  await page.getByText('1 of 1 right').waitFor();
  await formIn(page).getByRole('button', { name: 'Next problem' }).click();
  await expect.poll(() => partStates(page)).toBe('open open open');
  await answer(page, { first: 1 });
  await page.getByText('1 of 2 right').waitFor();
});

test('the worksheet prints it with its key, and its seed gives the same numbers in the lesson', async () => {
  const page = await open('/worksheet/?seed=7&each=2&kind=question:steps');
  await page.locator('.key .part').nth(5).waitFor();
  const [problem, key] = ['.problems', '.key'].map((section) => page.locator(`${section} .problem`).last());
  const a = await givenIn(problem);
  expect(await problem.textContent()).not.toMatch(/quokka|okapi|Hinted/);
  const answers = await key.locator('.worked > p annotation').allTextContents();
  expect(answers.map(Number)).toEqual([7919 * a, 7919 * a + 1, 2 * (7919 * a + 1)]);
  const seed = (await problem.locator('h3 small').textContent()).replace('seed ', '');
  const lesson = await open('/lesson/');
  await lesson.getByLabel('Seed').fill(seed);
  await expect.poll(() => givenIn(lesson)).toBe(a);
});

describe('in sealed homework', () => {
  test('no built file has a key, a solution or the generator', () => {
    const secrets = /\b7919\b|secretFactor|factor a|first \+ 1|okapi|quokka|axolotl|between\(2,\s*40\)/;
    const leaking = (folder) =>
      filesOf(folder).filter(
        (file) => /\.(html|js|json)$/.test(file) && secrets.test(readFileSync(file, 'utf8')),
      );
    expect(leaking(sites['/']).length).toBeGreaterThan(30);
    expect(leaking(sites['/sealed/'])).toEqual([]);
  });

  test('each student has their own numbers, and mark gives the points of each part', async () => {
    const [page, folder] = [await open('/sealed/week/'), sites['/sealed/'].replace(/\/dist$/, '')];
    expect(await page.locator('.given').isVisible()).toBe(false);
    const numbers = [];
    for (const [student, slip] of [
      ['ada', 0],
      ['bo', 5],
    ]) {
      // prettier-ignore
      await page.locator('input[name=student]').fill(student);
      await page.locator('form[data-exercise]:not([data-waiting])').waitFor();
      const first = 7919 * numbers[numbers.push(await givenIn(page)) - 1] + slip;
      expect(await page.locator('[name=first]').inputValue()).toBe('');
      await answer(page, { first, second: first + 1, third: slip ? 2 * first + 2 : 0 });
      await page.locator('[data-part=third] .reading').getByText('Read as').waitFor();
      expect([await partStates(page), await formIn(page).getAttribute('data-score')]).toEqual([
        'open open open',
        null,
      ]);
      writeFiles(folder, {
        [`in/${student}.json`]: await downloaded(page, page.getByRole('button', { name: 'Hand in' })),
      });
    }
    expect(numbers[0]).not.toBe(numbers[1]);
    const { ok, output } = await splinebook(folder, 'mark', 'in');
    expect(ok, output).toBe(true);
    expect(readFileSync(`${folder}/marks/marks.csv`, 'utf8')).toMatch(/^ada,3,6,3,.*\nbo,4,6,4,/m);
    expect(readFileSync(`${folder}/marks/report.html`, 'utf8')).toContain(
      `(c) Right by follow-through. Variant`,
    );
  });
});

test('a SCORM package reports a partial score, which never falls and comes back on another device', async () => {
  const ada = await launchPackage(site, await site.newContext(), 'packed', { core: { student_id: 'ada' } });
  const a = await givenIn(ada.sco);
  await answer(ada.sco, { first: 7919 * a, second: 0, third: 0 });
  await expect.poll(ada.score).toBe('83.33');
  await answer(ada.sco, { third: 1 });
  await scoreIs(ada.sco, 2);
  const { core, suspend_data } = await ada.kept();
  expect([core.score.raw, core.lesson_status]).toEqual(['83.33', 'incomplete']);
  const phone = await launchPackage(site, await site.newContext(), 'packed', {
    core: { student_id: 'ada' },
    suspend_data,
  });
  await scoreIs(phone.sco, 2);
  expect([await phone.score(), await givenIn(phone.sco)]).toEqual(['83.33', a]);
});
