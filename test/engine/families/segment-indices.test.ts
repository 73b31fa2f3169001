import { expect, test } from 'vitest';
import { segmentIndices } from '../../../src/engine/families/segment-indices.ts';

const listed = (count: number, closed?: boolean): string =>
  segmentIndices(count, closed)
    .map((indices) => indices.join(''))
    .join(' ');

test('an open path repeats its end points', () => {
  expect(listed(2)).toBe('0011');
  expect(listed(4)).toBe('0012 0123 1233');
});

test('a loop wraps, and has a segment for every point', () => {
  expect(listed(2, true)).toBe('1010 0101');
  expect(listed(4, true)).toBe('3012 0123 1230 2301');
});

test('a bad argument is named', () => {
  for (const count of [0, 1, 2.5, NaN]) expect(() => segmentIndices(count)).toThrow(/^count /);
  expect(() => segmentIndices(3, 'yes' as never)).toThrow(/^closed /);
});
