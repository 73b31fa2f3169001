import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { resume, ROOM, suspend } from '../../src/site/scorm/suspend.ts';

test('version 1 is resumed', () => {
  const { time, attemptAt } = resume(
    '1.cre66i9s.r9wi7g.i45WKrIszzRPV9JRKspMzyhR0qlWSswrLk8tUrJSOt+gb6RUGxsLAA==',
  );
  expect([time, attemptAt('a'), attemptAt('b')]).toEqual([
    1e12,
    { fields: { answer: 'π/2' }, state: 'right', solved: true },
    undefined,
  ]);
});

test('any work fits, and what is solved is never left out', async () => {
  const attempt = fc.record({
    fields: fc.record({ code: fc.string({ unit: 'grapheme', maxLength: 900, size: 'max' }) }),
    state: fc.constant('open'),
    solved: fc.boolean(),
  });
  await fc.assert(
    fc.property(fc.array(attempt, { maxLength: 30 }), (list) => {
      const data = suspend(new Map(list.map((item, i) => [`q${i}`, item])), 5);
      const { isSolved, attemptAt } = resume(data);
      expect(data).toMatch(new RegExp(`^[!-~]{1,${ROOM}}$`));
      expect(list.map((_, i) => isSolved(`q${i}`))).toEqual(list.map(({ solved }) => solved));
      list.forEach((item, i) => expect(attemptAt(`q${i}`) ?? item).toEqual(item));
    }),
    { seed: 1, numRuns: 40 },
  );
});
