import { describe, expect, test } from 'vitest';
import { fitEnds } from '../../../src/engine/teaching/fit-ends.ts';

const DATA = [
  [1, 2],
  [5, 0],
  [3, 6],
  [-3, 9],
];

describe('fitEnds', () => {
  test.each([
    [1, [4, -2], [4, -2]],
    [2, [3, 6], [5, -10]],
    [3, [3, 6], [-3, 9]],
  ])('degree %i meets both ends, with the velocities it can afford', (degree, leaving, arriving) => {
    const curve = fitEnds(DATA, degree);
    expect(curve.degree).toBe(degree);
    expect([curve.at(0), curve.at(1)]).toEqual(DATA.slice(0, 2));
    expect([curve.derivative(0), curve.derivative(1)]).toEqual([leaving, arriving]);
  });

  test('names a bad argument', () => {
    expect(() => fitEnds(DATA, 4)).toThrow(/^degree must be 1, 2 or 3/);
    expect(() => fitEnds(DATA.slice(1), 1)).toThrow(/^data must hold/);
    expect(() => fitEnds([...DATA, [0, 0]], 1)).toThrow(/^data must hold 4/);
  });
});
