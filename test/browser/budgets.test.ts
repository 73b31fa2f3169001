import { expect, test } from 'vitest';
import { weigh } from '../support/weigh.ts';
import { htmlOf, LESSONS, useSite } from './support/site.ts';

const site = useSite();

test.each(['', ...LESSONS])('/%s is within its byte budgets', async (route) => {
  const { first, last } = await weigh(await site.newContext(), site.url(route));
  expect(first.all).toBeLessThanOrEqual(175_000);
  expect(first.script).toBeLessThanOrEqual(50_000);
  expect(last.script).toBeLessThanOrEqual(htmlOf(route).includes('<canvas') ? 115_000 : 90_000);
  expect(last.files.filter(({ name }) => /\/(editor|search|cell-worker|katex)[^/]*\.js/i.test(name))).toEqual(
    [],
  );
});
