import { expect } from 'vitest';

/** Numbers, or nested lists of them, agree to a tolerance that is relative above 1. */
export function expectClose(actual, expected, tolerance = 1e-9) {
  const [got, wanted] = [actual, expected].map((value) =>
    [ArrayBuffer.isView(value) ? [...value] : value].flat(3),
  );
  expect(got.length).toBe(wanted.length);
  const error =
    Math.max(...wanted.map((value, i) => Math.abs(got[i] - value))) / Math.max(1, ...wanted.map(Math.abs));
  expect(error, `${got} should be ${wanted}`).toBeLessThanOrEqual(tolerance);
}

/** An exact matrix in the form "1 2; 3/4 5". */
export const written = (rows) =>
  rows.map((row) => row.map((entry) => entry.toFraction()).join(' ')).join('; ');
