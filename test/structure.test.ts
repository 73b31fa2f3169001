// The shape of the source, as docs/architecture.md describes it. Imports of types count too.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { KINDS } from '../src/compiler/tree/exercise-tags.ts';
import { allFilesIn } from '../src/system/files.ts';

/** From the top. A folder imports only from floors below its own. */
const FLOORS = [
  ['cli'],
  ['import', 'homework'],
  ['site'],
  ['components'],
  ['course', 'playground', 'compiler'],
  ['practice', 'system'],
  ['kit'],
  ['engine'],
];
/** The compiler's folders. Each imports only from those before it. */
const PASSES = ['tree', 'tex', 'sources', 'dialects', 'parse', 'outline', 'course', 'page'];

const FILES = ['src', 'components']
  .flatMap((top) => allFilesIn(top).map((file) => `${top}/${file}`))
  .filter((file) => /\.(ts|mjs|astro)$/.test(file) && !file.startsWith('src/cli/template/'));

const IMPORTS = new Map(
  FILES.map((file) => {
    const found = readFileSync(file, 'utf8').matchAll(
      /(?:from |import |import\(|<script src=)['"](\.[^'"?$]*)['"?]/g,
    );
    return [file, [...found].map(([, path]) => posix.join(posix.dirname(file), path))];
  }),
);
const PAIRS = [...IMPORTS].flatMap(([from, targets]) => targets.map((to) => ({ from, to })));

const folderOf = (file) => file.replace(/^src\//, '').split('/')[0];
const floorOf = (file) => FLOORS.findIndex((folders) => folders.includes(folderOf(file)));

test('every folder has a floor, and imports only from below', () => {
  expect([...new Set(FILES.map(folderOf))].sort()).toEqual(FLOORS.flat().sort());
  const crossing = PAIRS.filter(({ from, to }) => folderOf(from) !== folderOf(to));
  expect(crossing.length).toBeGreaterThan(100);
  expect(crossing.filter(({ from, to }) => floorOf(to) <= floorOf(from))).toEqual([]);
});

test('the platform imports no lesson', () =>
  expect(PAIRS.filter(({ from, to }) => folderOf(to) === 'course' && folderOf(from) !== 'course')).toEqual(
    [],
  ));

test('each pass of the compiler imports only from earlier ones', () => {
  expect(readdirSync('src/compiler').sort()).toEqual(PASSES.toSorted());
  const passOf = (file) => PASSES.indexOf(file.split('/')[2]);
  const inside = PAIRS.filter(({ from, to }) => [from, to].every((file) => folderOf(file) === 'compiler'));
  expect(inside.filter(({ from, to }) => passOf(to) > passOf(from))).toEqual([]);
});

test('no file imports itself in a circle', () => {
  const [cleared, circles] = [new Set(), []];
  const follow = (file, path) => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(' → '));
    else if (!cleared.has(file)) for (const next of IMPORTS.get(file) ?? []) follow(next, [...path, file]);
    cleared.add(file);
  };
  for (const file of FILES) follow(file, []);
  expect(circles).toEqual([]);
});

test('each folder of kinds/ is a listed kind with a controller', () => {
  const folders = readdirSync('src/practice/kinds').filter((name) => name !== 'index.ts');
  expect([...new Set([...KINDS.values()].map(({ folder }) => folder))].sort()).toEqual(folders.sort());
  expect(folders.filter((folder) => !existsSync(`src/practice/kinds/${folder}/controller.ts`))).toEqual([]);
});
