import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readHandIn, writeHandIn } from '../../src/practice/homework/hand-in.ts';

const FROZEN = readFileSync('test/fixtures/hand-in-v1.json', 'utf8');
const like = (changes) => JSON.stringify({ ...JSON.parse(FROZEN), ...changes });

test('version 1 is read and written whole', () =>
  expect(JSON.parse(writeHandIn(readHandIn(FROZEN)))).toEqual(JSON.parse(FROZEN)));

test('a field that is not text is left out', () =>
  expect(readHandIn(like({ answers: { q: { answer: '1', score: 9 } } })).answers.get('q')).toEqual({
    answer: '1',
  }));

test.each([
  [{ version: 2 }, 'not in version 1'],
  [{ format: 'splinebook-progress' }, 'not a hand-in'],
  [{ student: ' ' }, 'no student’s ID'],
  [{ edition: undefined }, 'part of it is missing'],
  [{ answers: { q: '1' } }, 'the answer to “q”'],
])('a file with %j is refused', (changes, cause) => expect(() => readHandIn(like(changes))).toThrow(cause));
