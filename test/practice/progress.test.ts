import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { merged, readProgress, writeProgress } from '../../src/practice/progress/file.ts';
import { parseAttempt } from '../../src/practice/progress/record.ts';

const V2 = readFileSync('test/fixtures/progress-v2.json', 'utf8');

test('version 2 is read and written whole', () =>
  expect(JSON.parse(writeProgress(readProgress(V2)))).toEqual(JSON.parse(V2)));

test.each([true, false])(
  'a stored attempt of version 1 with solved: %s has earned all or nothing',
  (solved) => {
    const old = { fields: { answer: '2' }, state: 'wrong', solved };
    expect(parseAttempt(JSON.stringify({ version: 1, ...old }))).toEqual({ ...old, best: solved ? 1 : 0 });
  },
);

test.each(['2', '-0.1', '"0.25"', 'null'])('a best score of %s is damage', (best) =>
  expect(() => readProgress(V2.replace('0.25', best))).toThrow(/guide-ramp/),
);

test('an import never replaces work by work that has earned less', () => {
  const [less, more, same] = [0.25, 0.5, 0.5].map((best) => ({ best }));
  expect(merged(more, less)).toBe(more);
  expect(merged(less, more)).toBe(more);
  expect(merged(more, same)).toBe(same);
});
