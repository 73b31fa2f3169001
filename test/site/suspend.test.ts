import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { resume, ROOM, suspend } from '../../src/site/scorm/suspend.ts';

test('version 1 is resumed', () => {
  const { time, attemptAt } = resume(
    '1.cre66i9s.r9wi7g.i45WKrIszzRPV9JRKspMzyhR0qlWSswrLk8tUrJSOt+gb6RUGxsLAA==',
  );
  expect([time, attemptAt('a'), attemptAt('b')]).toEqual([
    1e12,
    { fields: { answer: 'π/2' }, state: 'right', solved: true, best: 1 },
    undefined,
  ]);
});

test('version 2 is resumed, and keeps a partial score even when its answers are cut off', () => {
  const state =
    '2.cre66i9s.r9wi7g.s3vbadklhc.i45WKjYuS0pMUdJRKkgsKslMzFHSqVaqULJSMlSqjdWJViqyLM80TwdKF2WmZ5SAJBPzistTi4AqjIAqYgE=';
  expect(resume(state).attemptAt('b')).toEqual({
    fields: { x: '1' },
    state: 'partial',
    solved: false,
    best: 2 / 3,
  });
  const { bestAt, attemptAt } = resume(state.slice(0, -20));
  expect([bestAt('a'), bestAt('b'), bestAt('c'), attemptAt('b')]).toEqual([1, 2 / 3, 0, undefined]);
});

test('any work fits, and what is solved is never left out', async () => {
  const attempt = fc
    .record({
      fields: fc.record({ code: fc.string({ unit: 'grapheme', maxLength: 900, size: 'max' }) }),
      state: fc.constant('open'),
      best: fc.constantFrom(0, 1, 1 / 3, 5 / 7, 15 / 16),
    })
    .map((item) => ({ ...item, solved: item.best === 1 }));
  await fc.assert(
    fc.property(fc.array(attempt, { maxLength: 30 }), (list) => {
      const data = suspend(new Map(list.map((item, i) => [`q${i}`, item])), 5);
      const { isSolved, bestAt, attemptAt } = resume(data);
      expect(data).toMatch(new RegExp(`^[!-~]{1,${ROOM}}$`));
      expect(list.map((_, i) => isSolved(`q${i}`))).toEqual(list.map(({ solved }) => solved));
      expect(list.map((_, i) => bestAt(`q${i}`))).toEqual(list.map(({ best }) => best));
      list.forEach((item, i) => expect(attemptAt(`q${i}`) ?? item).toEqual(item));
    }),
    { seed: 1, numRuns: 40 },
  );
});
