// Values and formulas as TeX, for keys and for \var.
import { GREEK } from '../../kit/display/greek.ts';
import { bracketsInTex, numberInTex } from '../../kit/display/tex.ts';
import type { Expression } from './expression.ts';
import { print, splitName, type Notation } from './print.ts';
import type { Real } from './real.ts';
import type { Grid } from './value.ts';

/** A number that is not exact is shown to so many significant digits. */
const SHOWN_DIGITS = 6;

/** A fraction, unless it was given as a decimal or is irrational. `places` rounds it. */
export function realInTex({ value, isDecimal, isIrrational }: Real, places?: number): string {
  const float = value.valueOf();
  if (places !== undefined) return (Number(float.toFixed(places)) || 0).toFixed(places);
  const isShortDecimal = isDecimal && Number(float.toPrecision(12)) === float;
  if (!isIrrational && !isShortDecimal) return numberInTex(value);
  const decimal = String(isIrrational ? Number(float.toPrecision(SHOWN_DIGITS)) : float);
  return decimal.replace(/e\+?(.*)/, ' \\times 10^{$1}');
}

export function valueInTex(grid: Grid, places?: number): string {
  const cells = grid.map((row) => row.map((entry) => realInTex(entry, places)));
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
