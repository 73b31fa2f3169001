import { exact, isZero, type Fraction } from '../../engine/index.ts';
import type { Entry } from './grid.ts';

/** The size of the last of so many significant digits. */
const lastPlace = (value: Fraction, digits: number): Fraction =>
  exact(10).pow(Number(value.valueOf().toExponential().split('e')[1]) + 1 - digits);

/** A fraction must be exact. A decimal must be right to `digits` significant digits or more. */
export function agrees({ value, isDecimal }: Entry, wanted: Fraction, digits = 3): boolean {
  if (value.equals(wanted)) return true;
  if (!isDecimal || isZero(wanted)) return false;
  const place = lastPlace(wanted, digits);
  if (value.div(place).round().equals(wanted.div(place).round())) return true;
  // 0.8215 is 0.82149 to four digits, although the two round apart at three.
  let typedPlace = place;
  for (let i = 0; i < 20 && value.div(typedPlace).d !== 1n; i++) typedPlace = typedPlace.div(10);
  return value.sub(wanted).abs().mul(2).lte(typedPlace);
}

export const allAgree = (
  typed: Entry[][],
  wanted: readonly (readonly Fraction[])[],
  digits?: number,
): boolean =>
  typed.length === wanted.length &&
  typed.every(
    (row, i) => row.length === wanted[i].length && row.every((item, j) => agrees(item, wanted[i][j], digits)),
  );
