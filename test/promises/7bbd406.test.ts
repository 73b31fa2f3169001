// What 7bbd406 added to the promises: options, homework, hand-ins and their marks. It uses only what a user can reach.
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import Papa from 'papaparse';
import { beforeAll, expect, test } from 'vitest';
import { downloaded, useSite } from '../browser/support/site.ts';
import { build, splinebook } from '../support/astro.ts';
import { makeProject } from '../support/project.ts';
import { deadLinks, pageOf, sketchOf, textsOf } from '../support/site-folder.ts';

const RELEASE = resolve('test/promises/7bbd406');
const frozen = (name) => readFileSync(`${RELEASE}/${name}`, 'utf8');
const contract = JSON.parse(frozen('contract.json'));
const ADA = frozen('hand-ins/week-Ada.json');

const sites = {};
const site = useSite(sites);
let cwd;
beforeAll(async () => {
  cwd = makeProject('promise-7bbd406-homework', {}, JSON.parse(frozen('course/options.json')));
  cpSync(`${RELEASE}/course`, cwd, { recursive: true });
  await build([], { cwd });
  sites['/'] = `${cwd}/dist`;
});

test('its options, blocks and dialects keep their meaning', () => {
  const [blocks, dialects] = ['blocks', 'dialects'].map((name) => pageOf(sites['/'], `more/${name}`));
  expect(textsOf(blocks, '.site-foot p')).toEqual(['A teacher · A college', 'A footer']);
  expect(sketchOf(blocks)).toContain(
    '{Claim 1 Of ⟨n⟩ It holds [<1>].} {Lemma 1 One.} {Corollary 1 Two.} {Proposition 1 Three.} {Proof By Claim <1>.} {Warning Mind.}',
  );
  expect(sketchOf(dialects)).toContain(
    String.raw`{Note Mind ⟨x⟩.} {Warning Careful.} ⟦y \tag{1}⟧ See <Equation 1>, <More blocks> and [<1>].`,
  );
  for (const route of ['using-and-extending/nurbs', 'going-further/frames'])
    expect(existsSync(`${sites['/']}/${route}`), route).toBe(false);
  expect(deadLinks(sites['/'])).toEqual([]);
});

test('its example homework keeps its ids, and its drills their places on the worksheet', () => {
  const namesIn = (route, selector, attribute) =>
    [...pageOf(sites['/'], route).querySelectorAll(selector)].map((part) => part.getAttribute(attribute));
  for (const [route, ids] of Object.entries(contract.homework))
    expect(namesIn(route, '[data-exercise]', 'data-exercise')).toEqual(expect.arrayContaining(ids));
  const kinds = namesIn('worksheet', '[name=kind]', 'value');
  expect(kinds.filter((kind) => contract.drills.includes(kind))).toEqual(contract.drills);
});

test.each(['week', 'drills'])('its hand-ins for %s get the same marks', async (sheet) => {
  const { ok, output } = await splinebook(
    cwd,
    'mark',
    `${RELEASE}/hand-ins`,
    '--sheet',
    sheet,
    '--out',
    sheet,
  );
  expect(ok, output).toBe(true);
  const rowsOf = (csv) => Papa.parse(csv, { header: true, skipEmptyLines: true }).data;
  expect(rowsOf(readFileSync(`${cwd}/${sheet}/marks.csv`, 'utf8'))).toMatchObject(
    rowsOf(frozen(`marks/${sheet}.csv`)),
  );
});

test.each(['its file', 'the browser’s storage'])('its homework opens whole from %s', async (source) => {
  const { answers } = JSON.parse(ADA);
  const page = await (await site.newContext()).newPage();
  await page.goto(`${site.server.origin}/more/week/`);
  if (source === 'its file') {
    await page.locator('input[type=file]').setInputFiles(`${RELEASE}/hand-ins/week-Ada.json`);
  } else {
    await page.evaluate((answers) => {
      for (const [id, fields] of Object.entries(answers)) {
        const attempt = { version: 1, fields, state: 'open', solved: false };
        localStorage.setItem(`splinebook:/:work:/more/week/:ada:${id}`, JSON.stringify(attempt));
      }
    }, answers);
    await page.locator('input[name=student]').fill('Ada');
  }
  await expect.poll(() => page.locator('[data-exercise=number] [name=answer]').inputValue()).toBe('0.8214');
  const again = JSON.parse(await downloaded(page, page.getByRole('button', { name: 'Hand in' })));
  expect([again.student, again.answers]).toEqual(['Ada', answers]);
});
