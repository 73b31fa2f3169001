import Fraction from 'fraction.js';
import { checkFinite } from '../core/checks.ts';

export { Fraction };

/** Anything that `exact` can read. */
export type Rational = Fraction | number;

/**
 * The fraction that a number stands for: 0.1 gives 1/10, and the float nearest to a third gives 1/3.
 * Any other float gives the decimal that it prints as.
 */
export function exact(value: Rational): Fraction {
  if (typeof value !== 'number') return value;
  checkFinite('value', value);
  if (Number.isInteger(value)) return new Fraction(BigInt(value));
  // Convergents n/d of the continued fraction, until one rounds to the same float.
  let [n, d, previousN, previousD, rest] = [Math.floor(value), 1, 1, 0, value];
  while (d < 1e5) {
    if (n / d === value) return new Fraction(BigInt(n), BigInt(d));
    rest = 1 / (rest - Math.floor(rest));
    const whole = Math.floor(rest);
    [n, d, previousN, previousD] = [whole * n + previousN, whole * d + previousD, n, d];
  }
  const [mantissa, exponent = '0'] = String(value).split('e');
  return new Fraction(mantissa).mul(new Fraction(10).pow(Number(exponent)));
}

export const isZero = (value: Fraction): boolean => value.n === 0n;

export const sum = (values: readonly Fraction[]): Fraction => values.reduce((a, b) => a.add(b), exact(0));
