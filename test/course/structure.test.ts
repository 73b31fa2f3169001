import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { currentLibrary } from '../../scripts/library.mjs';
import { filesIn } from '../../src/system/files.ts';
import { readLibrary } from '../../src/compiler/course/library.ts';
import { clockIn, holdOn } from '../../src/compiler/sources/schedule.ts';

test('the library of terms and labels is current: if not, run "npm run library"', () => {
  expect(readLibrary('.')).toEqual(currentLibrary());
});

test('no module of the engine, the kit or practice imports itself in a circle', () => {
  const importsOf = (file) =>
    [...readFileSync(file, 'utf8').matchAll(/ from '(\.[^'?]*)/g)].map(([, path]) =>
      join(dirname(file), path),
    );
  const cleared = new Set();
  const follow = (file, path) => {
    expect(path, file).not.toContain(file);
    if (!cleared.has(file)) for (const next of importsOf(file)) follow(next, [...path, file]);
    cleared.add(file);
  };
  for (const file of filesIn('src', /^(engine|kit|practice)\/.*\.ts$/)) follow(join('src', file), []);
  expect(cleared.size).toBeGreaterThan(100);
});

test('a release date begins at midnight in the course’s time zone', () => {
  const holdIn = (zone) =>
    holdOn({ release: '2027-02-01 00:00' }, clockIn(zone, new Date('2027-02-01T00:17Z')));
  expect(['UTC', 'Asia/Tokyo', 'America/Chicago'].map(holdIn)).toEqual([
    undefined,
    undefined,
    'Opens on 2027-02-01',
  ]);
});
