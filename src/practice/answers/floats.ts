// What the floats that an author's code works out stand for.
import { exact, type Fraction, type Rational } from '../../engine/index.ts';
import { rowsOf, type Given } from './given.ts';
import type { Real } from './real.ts';
import type { Grid } from './value.ts';

/** A float's rounding error is taken to be below this share of the numbers beside it. */
const NOISE = 1e-14;
const LARGEST_DENOMINATOR = 10_000;

/** A number of halves, quarters and so on, down to 64ths. Such a decimal is seldom a rounded one. */
export const isBinary = ({ d }: Fraction): boolean => 64n % d === 0n;

/** `size` is that of the largest number beside it, and at least 1. */
function realOf(number: Rational, size: number): Real {
  if (typeof number !== 'number') return { value: number };
  if (Math.abs(number) < NOISE * size && Math.abs(number) < 1e-9) return { value: exact(0) };
  const short = Number(number.toPrecision(9));
  const noise = NOISE * Math.min(size, 100 * Math.abs(number));
  if (Math.abs(short - number) <= noise) {
    const value = exact(short);
    const isFraction = isBinary(value) && Math.abs(short) < (value.d === 1n ? 1e21 : 100);
    return isFraction ? { value } : { value, isDecimal: true };
  }
  for (let d = 1; d <= LARGEST_DENOMINATOR && noise * d * d < 1e-3; d++) {
    const n = Math.round(number * d);
    if (Math.abs(number - n / d) <= noise) return { value: exact(n).div(d) };
  }
  return { value: exact(number), isIrrational: true };
}

/** 1.2592592592592593 is 34/27, 1.4e-17 is 0, and 0.333 is the decimal that it looks like. */
export function gridOfGiven(given: Given): Grid {
  const rows = rowsOf(given);
  const size = Math.max(1, ...rows.flat().map((entry) => Math.abs(Number(entry))));
  return rows.map((row) => row.map((entry) => realOf(entry, size)));
}
