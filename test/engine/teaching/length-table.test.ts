import { expect, test } from 'vitest';
import { bezier } from '../../../src/engine/index.ts';
import { lengthTable, lookUpLength } from '../../../src/engine/teaching/length-table.ts';
import { expectClose } from '../../support/close.ts';

const arch = bezier([
  [0, 0],
  [0, 1],
  [2, 2],
  [6, -1],
]);

test('chords add up, and read backwards, as in NumPy', () => {
  const rows = lengthTable(arch, 4);
  expectClose(
    rows.map(({ s }) => s),
    [0, 0.78312276, 1.95071911, 3.87608434, 6.93092169],
    1e-8,
  );
  expect(lookUpLength(rows, 5)).toEqual({ t: expect.closeTo(0.841978355, 8), index: 3 });
  expect([-1, 9].map((s) => lookUpLength(rows, s).t)).toEqual([0, 1]);
});

test('a curve that never moves gives a parameter all the same', () => {
  const rows = lengthTable(
    bezier([
      [1, 1],
      [1, 1],
    ]),
    3,
  );
  expect([0, 1].map((s) => lookUpLength(rows, s).t)).toEqual([0, 1]);
});

test('bad arguments are named', () => {
  expect(() => lengthTable(arch, 0)).toThrow(/^chords/);
  expect(() => lookUpLength([], 1)).toThrow(/^rows/);
  expect(() => lookUpLength(lengthTable(arch, 1), NaN)).toThrow(/^s /);
});
