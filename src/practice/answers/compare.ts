import { exact, isZero, type Fraction } from '../../engine/index.ts';
import type { Grid } from './read.ts';
import type { Real } from './real.ts';

/** Two floats that stand for one irrational number differ by less than this share. */
const FLOAT_ERROR = 1e-12;

/** The size of the last of so many significant digits. */
const lastPlace = (value: Fraction, digits: number): Fraction =>
  exact(10).pow(Number(value.valueOf().toExponential().split('e')[1]) + 1 - digits);

/** Whether `decimal` is `value` rounded: to `digits` significant digits, or to as many more as it has. */
function isRounding(decimal: Fraction, value: Fraction, digits: number): boolean {
  if (isZero(value)) return false;
  const place = lastPlace(value, digits);
  if (decimal.div(place).round().equals(value.div(place).round())) return true;
  // 0.8215 is 0.82149 to four digits, although the two round apart at three.
  let ownPlace = place;
  for (let i = 0; i < 20 && decimal.div(ownPlace).d !== 1n; i++) ownPlace = ownPlace.div(10);
  return decimal.sub(value).abs().mul(2).lte(ownPlace);
}

export const isWhole = ({ value, isDecimal }: Real): boolean => value.d === 1n && !isDecimal;

/** A whole number or a fraction must be exact. A decimal must be right to three significant digits or more. */
export function agrees(typed: Real, wanted: Real): boolean {
  if (typed.value.equals(wanted.value)) return true;
  if (isWhole(wanted)) return false;
  if (typed.isDecimal && isRounding(typed.value, wanted.value, 3)) return true;
  if (!typed.isIrrational) return false;
  // An author who writes 0.707 means √2/2 too.
  if (wanted.isDecimal) return isRounding(wanted.value, typed.value, 3);
  return typed.value.sub(wanted.value).abs().valueOf() <= FLOAT_ERROR * wanted.value.abs().valueOf();
}

/** Right, or only rounded too far. */
export const isClose = (typed: Real, wanted: Real): boolean =>
  agrees(typed, wanted) ||
  ((typed.isDecimal === true || wanted.isIrrational === true) &&
    typed.value.sub(wanted.value).abs().mul(20).lte(wanted.value.abs()));

export const allAgree = (typed: Grid, wanted: Grid, test = agrees): boolean =>
  typed.length === wanted.length &&
  typed.every(
    (row, i) => row.length === wanted[i].length && row.every((item, j) => test(item, wanted[i][j])),
  );
