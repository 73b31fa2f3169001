import { exact, isZero, type Fraction, type Rational } from './rational.ts';

/** Coefficients from the highest power down, like a row of M: [2, −3, 0, 1] is 2t³ − 3t² + 1. */
export type Polynomial = readonly Rational[];

/** Horner's rule. */
export const evaluatePolynomial = (polynomial: Polynomial, t: Rational): Fraction =>
  polynomial.reduce<Fraction>((value, coefficient) => value.mul(exact(t)).add(exact(coefficient)), exact(0));

/** The derivative, padded to the same length so that it still multiplies T. */
export function differentiatePolynomial(polynomial: Polynomial, order = 1): Fraction[] {
  let result = polynomial.map(exact);
  for (let k = 0; k < order; k++) {
    result = [exact(0), ...result.slice(0, -1).map((value, i) => value.mul(polynomial.length - 1 - i))];
  }
  return result;
}

export function addPolynomials(a: Polynomial, b: Polynomial): Fraction[] {
  const size = Math.max(a.length, b.length);
  return Array.from({ length: size }, (_, i) => exact(a.at(i - size) ?? 0).add(exact(b.at(i - size) ?? 0)));
}

export function multiplyPolynomials(a: Polynomial, b: Polynomial): Fraction[] {
  const product = Array.from({ length: a.length + b.length - 1 }, () => exact(0));
  a.forEach((x, i) => b.forEach((y, j) => (product[i + j] = product[i + j].add(exact(x).mul(exact(y))))));
  return product;
}

/** Without leading zeros. The zero polynomial is [0]. */
export function trimPolynomial(polynomial: Polynomial): Fraction[] {
  const coefficients = polynomial.map(exact);
  const first = coefficients.findIndex((value) => !isZero(value));
  return first < 0 ? [exact(0)] : coefficients.slice(first);
}
