import { expect, test } from 'vitest';
import { basisFromLayout, inverseInLayout } from '../../../src/engine/exact/read-layout.ts';
import { floatMatrix, identity, LAYOUTS, multiply, type Layout } from '../../../src/engine/index.ts';

const rows = (text: string): number[][] => text.split('; ').map((row) => row.split(' ').map(Number));
const HERMITE = {
  columns: rows('2 -3 0 1; -2 3 0 0; 1 -2 1 0; 1 -1 0 0'),
  rows: rows('2 -2 1 1; -3 3 -2 -1; 0 0 1 0; 1 0 0 0'),
  ascending: rows('1 0 0 0; 0 1 0 0; -3 -2 3 -1; 2 1 -2 1'),
};

test.each(LAYOUTS)('the %s Hermite matrix reads back as the columns one', (layout) => {
  expect(floatMatrix(basisFromLayout(HERMITE[layout], layout, true))).toEqual(HERMITE.columns);
});

test('other families keep the order of their data', () => {
  const read = basisFromLayout(rows('1 4 1 0; -3 0 3 0; 3 -6 3 0; -1 3 -3 1'), 'ascending', false);
  expect(floatMatrix(read)).toEqual(rows('-1 3 -3 1; 3 -6 0 4; -3 3 3 1; 1 0 0 0'));
});

test.each(LAYOUTS)('the rearranged conditions invert the %s matrix', (layout) => {
  const inverse = inverseInLayout(rows('0 1 0 3; 0 1 0 2; 0 1 1 1; 1 1 0 0'), layout, true);
  expect(floatMatrix(multiply(inverse, HERMITE[layout]))).toEqual(floatMatrix(identity(4)));
});

test('refuses an unknown layout and a matrix of the wrong size', () => {
  expect(() => basisFromLayout(HERMITE.rows, 'diagonal' as Layout, true)).toThrow(/layout/);
  expect(() => inverseInLayout([[1]], 'rows', true)).toThrow(/4/);
});
