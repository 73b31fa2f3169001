import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { run } from '../support/astro.ts';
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
    'figures/arch-point.ts': readFileSync('figures/arch-point.ts'),
    'content/basics/own.mdx': '<ArchPoint />',
  });
  await sh('npm', 'install', '--prefer-offline');
  await sh('npm', 'run', 'build');
  expect(read('dist/basics/first-lesson/index.html')).toContain('data-exercise="first-midpoint"');
  expect(read('dist/basics/own/index.html')).toContain('data-at="1,3"');
  expect(existsSync(join(folder, '.github/workflows/pages.yml'))).toBe(true);
}, 400_000);

test('init adds the lessons to edit, and overwrites nothing', async () => {
  writeFiles(folder, { 'content/index.mdx': '# Mine' });
  const manifest = read('package.json');
  expect(await sh('npx', 'splinebook', 'init')).toContain('Kept content/index.mdx');
  expect([read('content/index.mdx'), read('package.json')]).toEqual(['# Mine', manifest]);
  await sh('npm', 'run', 'build');
  expect(read('dist/through-the-points/natural-spline/index.html')).toContain('data-value="23/28"');
}, 400_000);
