import { beforeAll, expect, test } from 'vitest';
import { shippedLessons } from '../../src/compiler/sources/selection.ts';
import { run } from '../support/astro.ts';
import { makeProject } from '../support/project.ts';
import { deadLinks, pageOf } from '../support/site-folder.ts';

const courses = shippedLessons('.').map(({ route }) => [
  route,
  makeProject(`alone-${route.split('/').at(-2)}`, {}, { title: 'One lesson', lessons: [route] }),
]);

beforeAll(async () => {
  const { ok, output } = await run(process.execPath, [
    'test/support/build-each.ts',
    ...courses.map(([, root]) => root),
  ]);
  expect(ok, output).toBe(true);
}, 900_000);

test.each(courses)('%s builds alone, with no dead link', (route, root) => {
  expect(pageOf(`${root}/dist`, route).querySelectorAll('.lesson :is(h2, .exercise)').length).toBeGreaterThan(
    3,
  );
  expect(deadLinks(`${root}/dist`)).toEqual([]);
});
