// Values and formulas as TeX, for keys and for \var.
import { exact, type Fraction } from '../../engine/index.ts';
import { GREEK } from '../../kit/display/greek.ts';
import { bracketsInTex, numberInTex } from '../../kit/display/tex.ts';
import { lastPlace } from './compare.ts';
import type { Expression } from './expression.ts';
import { print, splitName, type Notation } from './print.ts';
import type { Real } from './real.ts';
import type { Grid } from './value.ts';

/** A number that is not exact is shown to so many significant digits. */
const SHOWN_DIGITS = 6;

/** So many decimal places, or with an s, as in "3s", so many significant digits. */
export type Rounding = string;

const withPowerOfTen = (decimal: string): string => decimal.replace(/e\+?(.*)/, ' \\times 10^{$1}');

/** A half is rounded away from zero. The fraction is rounded, since the float of 1.15 is a little below it. */
function rounded(value: Fraction, rounding: Rounding): string {
  const [count, isSignificant] = [parseInt(rounding), rounding.endsWith('s')];
  const place = isSignificant ? lastPlace(value, Math.max(1, count)) : exact(10).pow(-count);
  const float = value.abs().div(place).round().mul(place).mul(Number(value.s)).valueOf() || 0;
  return withPowerOfTen(isSignificant ? float.toPrecision(Math.max(1, count)) : float.toFixed(count));
}

/** A fraction, unless it was given as a decimal or is irrational. */
export function realInTex({ value, isDecimal, isIrrational }: Real, rounding?: Rounding): string {
  const float = value.valueOf();
  if (rounding !== undefined) return rounded(value, rounding);
  if (isIrrational) return withPowerOfTen(String(Number(float.toPrecision(SHOWN_DIGITS))));
  const isShortDecimal = isDecimal && 10n ** 40n % value.d === 0n && Number(float.toPrecision(15)) === float;
  return isShortDecimal ? withPowerOfTen(String(float)) : numberInTex(value);
}

export function valueInTex(grid: Grid, rounding?: Rounding): string {
  const cells = grid.map((row) => row.map((entry) => realInTex(entry, rounding)));
  if (cells.length > 1) return bracketsInTex(cells);
  const row = cells[0].join(', ');
  if (cells[0].length === 1) return row;
  return row.includes('frac') ? `\\left(${row}\\right)` : `(${row})`;
}

function nameInTex(name: string): string {
  const [stem, index] = splitName(name);
  const letter = GREEK.has(stem) ? GREEK.get(stem) : stem.length > 1 ? `\\mathit{${stem}}` : stem;
  return `${letter}${index && `_{${index.replaceAll('_', '\\_')}}`}`;
}

const SIGNS: Record<string, string> = { '−': '-', '·': ' \\cdot ', '′': "'", '°': '^\\circ ' };

const TEX: Notation<string> = {
  plain: (text) => text.replace(/[−·′°]/g, (sign) => SIGNS[sign]),
  name: nameInTex,
  word: (name) => `\\operatorname{${name}}`,
  join: (...pieces) => pieces.join(''),
  fraction: (top, bottom) => `\\dfrac{${top}}{${bottom}}`,
  power: (base, exponent) => `${base}^{${exponent.replaceAll('\\dfrac', '\\frac')}}`,
  root: (of) => `\\sqrt{${of}}`,
  brackets: (of, open, close) => `\\left${open}${of}\\right${close}`,
};

/** `special` may set some of its names. */
export const formulaInTex = (node: Expression, special?: (name: string) => string | undefined): string =>
  print(node, { ...TEX, name: (name) => special?.(name) ?? nameInTex(name) });
