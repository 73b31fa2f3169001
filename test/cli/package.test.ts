import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { judge } from '../../src/practice/kinds/question/judge.ts';
import { filesIn } from '../../src/system/files.ts';
import { run } from '../support/astro.ts';
import { deadLinks, pageOf, textsOf } from '../support/site-folder.ts';
import { writeFiles } from '../support/project.ts';

const folder = mkdtempSync(join(tmpdir(), 'splinebook-'));
const read = (name) => readFileSync(join(folder, name), 'utf8');

async function sh(command, ...args) {
  const { ok, output } = await run(command, args, { cwd: folder });
  expect(ok, output).toBe(true);
  return output;
}

beforeAll(async () => {
  await sh('npm', 'pack', resolve('.'));
  const [packed] = readdirSync(folder);
  await sh('npm', 'init', '-y');
  await sh('npm', 'install', '--prefer-offline', `./${packed}`);
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

test('the engine imports from plain Node, with types', async () => {
  const program =
    "import { cubicSpline } from 'splinebook/engine'; console.log(cubicSpline([[0, 0], [2, 4]]).at(0.5).join());";
  expect(await sh('node', '--input-type=module', '-e', program)).toBe('1,2\n');
  writeFiles(folder, {
    'typed.mts': `${program}\n// @ts-expect-error: not an end condition\ncubicSpline([[0], [1]], { ends: 'loose' });`,
  });
  await sh(
    'node',
    resolve('node_modules/typescript/bin/tsc'),
    '--noEmit',
    '--strict',
    '--module',
    'nodenext',
    'typed.mts',
  );
});

test('init --blank makes a course that builds, with a figure of its own', async () => {
  expect((await run('npx', ['splinebook', 'init', '--blnak'], { cwd: folder })).ok).toBe(false);
  await sh('npx', 'splinebook', 'init', '--blank');
  writeFiles(folder, {
    'figures/arch-point.ts': readFileSync('src/course/guide/figures/arch-point.ts'),
    'content/basics/own.mdx': '<ArchPoint />',
  });
  await sh('npm', 'install', '--prefer-offline');
  await sh('npm', 'run', 'build');
  expect(read('dist/basics/first-lesson/index.html')).toContain('data-exercise="first-midpoint"');
  expect(read('dist/basics/own/index.html')).toContain('data-at="1,3"');
  expect(existsSync(join(folder, '.github/workflows/pages.yml'))).toBe(true);
}, 400_000);

test('init adds the lessons to edit, of which any can be deleted, and overwrites nothing', async () => {
  writeFiles(folder, { 'content/index.mdx': '# Mine' });
  const manifest = read('package.json');
  expect(await sh('npx', 'splinebook', 'init')).toContain('Kept content/index.mdx');
  expect([read('content/index.mdx'), read('package.json')]).toEqual(['# Mine', manifest]);
  rmSync(join(folder, 'content/hermite-curves/hermite-matrix.mdx'));
  await sh('npm', 'run', 'build');
  expect(deadLinks(join(folder, 'dist'))).toEqual([]);
  expect(read('dist/through-the-points/natural-spline/index.html')).toContain('data-value="23/28"');
}, 400_000);

test('init --linked serves three chosen lessons, beside a lesson, a drill and a task of its own', async () => {
  for (const name of ['content', 'figures', 'astro.config.mjs'])
    rmSync(join(folder, name), { recursive: true });
  await sh('npx', 'splinebook', 'init', '--linked');
  expect(readdirSync(join(folder, 'content'))).toEqual(['index.mdx']);
  await sh('npx', 'splinebook', 'eject', 'bezier');
  writeFiles(folder, {
    'astro.config.mjs': read('astro.config.mjs').replace(
      "'all'",
      "['natural-spline', 'bezier', 'hermite-matrix']",
    ),
    'content/bezier-curves/bezier.mdx': read('content/bezier-curves/bezier.mdx').replace(
      /^title: .*/m,
      'title: Edited',
    ),
    'content/mine.mdx': '<Drill id="a" kind="mine" />\n\n<CodeCell id="b" task="mine" />',
    'drills/mine.ts': readFileSync('src/course/guide/drills/lerp-point.ts', 'utf8').replace(
      'A point on a line',
      'My drill',
    ),
    'tasks/mine.ts': readFileSync('src/course/guide/tasks/mix-points.ts', 'utf8').replace('mix(', 'myMix('),
  });
  expect(await run('npx', ['splinebook', 'eject', 'bezier'], { cwd: folder })).toEqual({
    ok: false,
    output: expect.stringContaining('was kept'),
  });
  await sh('npm', 'run', 'build');
  const site = join(folder, 'dist');
  expect(textsOf(pageOf(site, ''), '.course-map a > strong')).toEqual([
    'The natural spline',
    'Edited',
    'The Hermite matrix',
    'Mine',
  ]);
  expect(deadLinks(site)).toEqual([]);
  for (const page of ['mine', 'worksheet']) expect(read(`dist/${page}/index.html`)).toContain('My drill');
  expect(
    read(`dist/_astro/${readdirSync(`${site}/_astro`).find((name) => name.startsWith('cell-worker'))}`),
  ).toContain('myMix(');
}, 400_000);

test('the installed command imports notes, checks, marks and packs', async () => {
  const handIn = {
    format: 'splinebook-hand-in',
    version: 1,
    sheet: '/week/',
    edition: '',
    student: 'Ada',
    saved: '',
  };
  const code = 'const myMix = (a, b, t) => a.map((x, i) => x + t * (b[i] - x));';
  writeFiles(folder, {
    'notes.tex':
      '\\section{One}\\cite{a}\\begin{thebibliography}{1}\\bibitem{a} A book.\\end{thebibliography}',
    'content/week.mdx':
      '---\nhomework: { feedback: instant }\n---\n\n<CodeCell id="c" task="mine" points={2} borrow />',
    'in/ada.json': JSON.stringify({ ...handIn, answers: { c: { code } } }),
  });
  expect(await sh('npx', 'splinebook', 'import', 'notes.tex')).toContain('All of it came across');
  expect(await sh('npx', 'splinebook', 'check')).toContain('No faults');
  await sh('npx', 'splinebook', 'mark', 'in', '--any-version');
  expect(read('marks/marks.csv')).toContain('Ada,2,2');
  expect(await sh('npx', 'splinebook', 'scorm', '/week/')).toContain('Wrote week.zip');
  writeFiles(folder, { 'content/bad.mdx': '<NaturalSpline end="x" />' });
  expect((await run('npx', ['splinebook', 'check'], { cwd: folder })).output).toContain(
    'bad.mdx:1:1: <NaturalSpline>',
  );
}, 400_000);

test('the guide’s questions and plots build in a course that has no TypeScript', async () => {
  for (const name of ['content', 'drills', 'tasks']) rmSync(join(folder, name), { recursive: true });
  const examplesOf = (page) =>
    [...read(`node_modules/splinebook/content/guide/${page}.mdx`).matchAll(/```mdx live\n(.*?)```/gs)]
      .map(([, text]) => text)
      .join('\n');
  writeFiles(folder, {
    'content/questions.mdx': examplesOf('questions'),
    'content/plots.mdx': examplesOf('plots'),
  });
  expect(filesIn(folder, /\.ts$/).filter((file) => !file.startsWith('node_modules'))).toEqual([]);
  await sh('npm', 'run', 'build');

  const [questions, plots] = ['questions', 'plots'].map((route) => pageOf(join(folder, 'dist'), route));
  const form = questions.querySelector('#guide-natural-spline');
  const [p0, p1, p2] = textsOf(form, '.question > p annotation')
    .flatMap((tex) => /^p_\d = (.*)/.exec(tex)?.[1] ?? [])
    .map(Number);
  // With b = (12, 0, 0), the system gives s = (7, −2, 1).
  const slip = { b: '12, 0, 0', s: '7, -2, 1', middle: `${p0 + p1}/2 + 9/8` };
  // The natural spline's second derivative at the middle point is 3/2 of the second difference.
  const right = { middle: `${p0 + p1}/2 - 3(${p0 - 2 * p1 + p2})/32` };
  const scores = [slip, right].map(
    (fields) => judge(JSON.parse(form.getAttribute('data-spec')), fields, { student: '' }).score,
  );
  expect(scores).toEqual([5 / 6, 2 / 6]);

  const [runge, letter] = ['runge', 'letter'].map((name) => plots.querySelector(`[id="fig:guide-${name}"]`));
  expect(['.stroke', '.dot', '[type=range]'].map((part) => runge.querySelectorAll(part).length)).toEqual([
    3, 11, 1,
  ]);
  expect([
    letter.querySelector('.filled').getAttribute('d').match(/Z/g).length,
    letter.querySelectorAll('[data-handle]').length,
  ]).toEqual([2, 8]);
}, 400_000);
