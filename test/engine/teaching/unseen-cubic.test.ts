import { expect, test } from 'vitest';
import { unseenCubic } from '../../../src/engine/teaching/unseen-cubic.ts';
import { HERMITE_CONDITIONS } from '../../../src/engine/index.ts';

const unseen = (orders: number[], times: number[]): string | undefined =>
  unseenCubic(orders.map((order, i) => ({ order, t: times[i] })))?.join(' ');

test('conditions that fix a cubic have none', () => expect(unseenCubic(HERMITE_CONDITIONS)).toBeUndefined());
test('derivatives cannot see a constant', () => expect(unseen([1, 1, 2, 2], [0, 1, 0, 1])).toBe('0 0 0 1'));
test('three positions cannot see t(2t − 1)(t − 1)', () =>
  expect(unseen([0, 0, 0, 0], [0, 0.5, 0.5, 1])).toBe('2 -3 1 0'));
test('refuses three conditions', () => expect(() => unseen([0, 0, 0], [0, 0.5, 1])).toThrow(/conditions/));
