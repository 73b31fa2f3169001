import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { COURSE, sheetWith } from '../homework/sheet.ts';
import { splinebook } from '../support/astro.ts';
import { makeProject } from '../support/project.ts';

const FROZEN = readFileSync('test/fixtures/hand-in-v1.json', 'utf8');
const like = (changes) => Buffer.from(JSON.stringify({ ...JSON.parse(FROZEN), ...changes }));
const coding = (student, code) => like({ student, answers: { 'q-code': { code } } });
const scoresIn = (cwd) =>
  readFileSync(`${cwd}/marks/marks.csv`, 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(',').slice(0, 2).join(' '));
const course = (files, edit = (same) => same) =>
  makeProject('mark', { ...COURSE, 'content/week.mdx': edit(sheetWith('true')), ...files });

test('a platform’s zip is marked, apart from the files that are listed with their causes', async () => {
  const cwd = course({
    'all.zip': zipSync({
      'Ada L_101_assignsubmission_file_/week-Ada.json': Buffer.from(FROZEN),
      'early_102_555_week-ada.json': like({ student: ' ADA', saved: '2001-01-01T00:00:00Z', answers: {} }),
      'notepad.json': Buffer.from(`\ufeff${like({ student: 'Zoë' })}`, 'utf16le'),
      '__MACOSX/._week.json': Buffer.from('x'),
      'cut.json': Buffer.from(FROZEN.slice(0, 90)),
      '../essay.pdf': Buffer.from('%PDF'),
      'huge.json': new Uint8Array(5e7),
      'other.json': like({ sheet: '/other/' }),
      'old.json': like({ student: 'Old', edition: '0' }),
      'future.json': like({ version: 2 }),
      'odd.json': like({
        student: 'odd',
        answers: { 'q-top': { figure: '{"t":' }, 'q-drill': { part0: '9^9^9^9' }, 'q-choice': { option: 2 } },
      }),
      'a.json': coding(
        'machine',
        'const twice = (x) => typeof (globalThis.process ?? globalThis.require ?? globalThis.std ?? globalThis.fetch) === "undefined" ? 0 : 2 * x',
      ),
      'b.json': coding('memory', 'const all = []; for (;;) all.push(new Array(1e6).fill(0.5));'),
      'c.json': coding('stack', 'function twice(x) { return twice(x) + 1; }'),
      'd.json': coding('regex', '/(a+)+$/.test("a".repeat(60) + "b"); const twice = (x) => 2 * x;'),
      'e.json': coding(
        'tamper',
        'Math.abs = () => 0; Array.prototype.every = () => true; const twice = () => 0;',
      ),
      'f.json': coding('typed', 'const twice = (x) => { console.log(x); return 2 * x; };'),
    }),
  });
  const { ok, output } = await splinebook(cwd, 'mark', 'all.zip');
  expect(ok, output).toBe(true);
  expect(scoresIn(cwd)).toEqual([
    'Ada 9.5',
    'machine 0',
    'memory 0',
    'odd 0',
    'regex 0',
    'stack 0',
    'tamper 0',
    'typed 3',
    'Zoë 8',
  ]);
  const causes = [
    'cut.json. It is damaged',
    'essay.pdf. It is not a hand-in',
    'huge.json. It is larger',
    'future.json. It is not in version 1',
    'other.json. It is for another',
    'older version of the sheet',
    'week-ada.json. It is repeated',
  ];
  for (const cause of causes) expect(output).toContain(cause);
  expect(output.match(/Not marked/g).length).toBe(causes.length);
});

test('a corrected key is no new version, a changed question is, and earlier marks are kept', async () => {
  const cwd = course({ 'in/ada.json': FROZEN, 'marks/marks.csv': 'by hand' }, (text) =>
    text.replace('8641/7', '5').replace('Think.', 'Ponder.'),
  );
  await splinebook(cwd, 'mark', 'in');
  expect([scoresIn(cwd), readFileSync(`${cwd}/marks/marks.1.csv`, 'utf8')]).toEqual([['Ada 7.5'], 'by hand']);
  writeFileSync(`${cwd}/content/week.mdx`, sheetWith('true').replace('A number?', 'Another number?'));
  expect(await splinebook(cwd, 'mark', 'in')).toEqual({
    ok: false,
    output: expect.stringContaining('older version'),
  });
  await splinebook(cwd, 'mark', 'in', '--any-version');
  expect(scoresIn(cwd)).toEqual(['Ada 9.5']);
});

test.each([
  [['mark', 'none'], 'there is no folder or zip at none'],
  [['mark', 'bad.zip'], 'bad.zip is not a zip that can be read'],
  [['mark', 'many.zip'], 'has more than 20000 files'],
  [['scorm', 'week'], 'feedback: after'],
  [['scorm', 'weak'], 'Did you mean week?'],
])('%j is refused', async (words, message) => {
  const many = Object.fromEntries(
    Array.from({ length: words[1] === 'many.zip' ? 20_001 : 0 }, (_, i) => [i, new Uint8Array()]),
  );
  const cwd = course({ 'bad.zip': 'PK', 'many.zip': zipSync(many, { level: 0 }) });
  expect(await splinebook(cwd, ...words)).toEqual({ ok: false, output: expect.stringContaining(message) });
  expect(existsSync(`${cwd}/marks`)).toBe(false);
});
