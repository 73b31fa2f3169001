import { exact, type Polynomial, type Rational } from '../../engine/index.ts';
import { h, type Child, type Part } from '../part.ts';
import { words } from './text.ts';

/** ASCII: a fraction as "-15/4", and a float rounded to `digits` places with no trailing zeros. */
export function plain(number: Rational, digits = 2): string {
  if (typeof number !== 'number') return number.toFraction();
  if (Math.abs(number) === Infinity) return number > 0 ? '∞' : '-∞';
  return Math.abs(number) >= 1e7 ? number.toExponential(digits) : String(Number(number.toFixed(digits)));
}

/** For sentences: `plain` with a true minus sign. */
export const say = (number: Rational, digits?: number): string => plain(number, digits).replace('-', '−');

export const sayPoint = (point: readonly Rational[], digits?: number): string =>
  `(${point.map((coordinate) => say(coordinate, digits)).join(', ')})`;

/** "3 segments", "1 segment". */
export const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? '' : 's'}`;

/** Longer fractions than this are shown as decimals. */
const LONGEST = 34;

/** One thing over another, with a bar between. */
export const stacked = (top: Child, bottom: Child): Part =>
  h('span', { class: 'fraction' }, h('span', {}, top), h('span', {}, '/'), h('span', {}, bottom));

/** A live number. A `Fraction` is stacked, and a float has `digits` places, so that it does not jitter. */
export function value(number: Rational, digits = 2): Part {
  const ascii = plain(number, typeof number === 'number' ? 9 : digits);
  const flat = (text: string): Part =>
    h('span', { class: 'number', 'data-value': ascii }, text.replace('-', '−'));
  if (typeof number === 'number') {
    return flat(
      Math.abs(number) < 1e7 ? Number(number.toFixed(digits)).toFixed(digits) : plain(number, digits),
    );
  }
  if (number.d === 1n) return flat(ascii);
  const decimal = flat(plain(number.valueOf(), 4));
  if (ascii.length > LONGEST) return decimal;
  const fraction = stacked(String(number.n), String(number.d));
  return { ...h('span', { class: 'number', 'data-value': ascii }, number.s < 0n && '−', fraction), decimal };
}

/** A live point or vector: (x, y). */
export const tuple = (point: readonly Rational[], digits?: number): Part =>
  h('span', { class: 'number' }, [
    '(',
    point.map((coordinate, i) => [i > 0 && ', ', value(coordinate, digits)]),
    ')',
  ]);

/** A live sum of terms such as 2·t³ − 3·t² + 1, without the terms that are zero. */
export function linearCombination(factors: readonly Rational[], names: readonly Child[]): Part {
  const terms = factors
    .map((factor, i) => ({ factor: exact(factor), name: names[i] }))
    .filter(({ factor }) => factor.n);
  const parts = terms.map(({ factor, name }, i) => [
    factor.s < 0n ? (i > 0 ? ' − ' : '−') : i > 0 && ' + ',
    (!name || !factor.abs().equals(1)) && value(factor.abs()),
    name,
  ]);
  return h('span', { class: 'number' }, terms.length > 0 ? parts : '0');
}

/** A live polynomial, from the highest power down. */
export function polynomial(coefficients: Polynomial, variable = 't'): Part {
  const powers = coefficients.map((_, i) => coefficients.length - 1 - i);
  return linearCombination(
    coefficients,
    powers.map((n) => n > 0 && words(`$${variable}${n > 1 ? `^{${n}}` : ''}$`)),
  );
}
