// When a typed number is the one that is wanted. docs/answers.md states these rules.
import { exact, isZero, type Fraction } from '../../engine/index.ts';
import { isBinary } from './floats.ts';
import type { Grid } from './value.ts';
import { FEWEST_DIGITS, sizeOf, type Real } from './real.ts';

/** Two floats that stand for one number differ by less than this share. */
export const FLOAT_ERROR = 1e-12;
/** However many rounded decimals went into an answer, it may be off by no more than this share. */
export const MOST_ERROR = 0.01;

/** How far an answer may be from its key: an amount, or a share such as "1%". */
export type Tolerance = number | string;

export type Test = (typed: Real, wanted: Real) => boolean;

export const gapBetween = (a: Real, b: Real): number => Math.abs(a.value.sub(b.value).valueOf());

export function roomIn(tolerance: Tolerance, wanted: Real): number {
  const amount = parseFloat(String(tolerance));
  // The edge itself is inside, although a float may put it just outside.
  return (String(tolerance).includes('%') ? (amount / 100) * sizeOf(wanted) : amount) * (1 + FLOAT_ERROR);
}

/** The size of the last of so many significant digits. */
export const lastPlace = (value: Fraction, digits: number): Fraction =>
  exact(10).pow(Number(value.valueOf().toExponential().split('e')[1]) + 1 - digits);

/** Whether a number that stands as typed is `value`, rounded to as many digits. A tie may go either way. */
function isRounding({ value: rounded, digits = 0 }: Real, value: Fraction): boolean {
  if (digits < FEWEST_DIGITS || isZero(value)) return false;
  const twiceTheGap = rounded.sub(value).abs().mul(2);
  return [rounded, value].every((number) => twiceTheGap.lte(lastPlace(number, digits)));
}

export const isWhole = ({ value, isDecimal }: Real): boolean => value.d === 1n && !isDecimal;

/** The test for each entry of one key. A `tolerance` takes the place of the rules for rounding. */
export function testFor(key: Grid, tolerance?: Tolerance): Test {
  const mustBeExact = key.flat().every(isWhole);
  const largest = Math.max(...key.flat().map(sizeOf));
  return (typed, wanted) => {
    if (typed.value.equals(wanted.value)) return true;
    const gap = gapBetween(typed, wanted);
    if (tolerance !== undefined) return gap <= roomIn(tolerance, wanted);
    if (mustBeExact) return false;
    const hasFloat = [typed, wanted].some(({ isDecimal, isIrrational }) => isDecimal || isIrrational);
    if (hasFloat && gap <= FLOAT_ERROR * sizeOf(wanted)) return true;
    // An author who writes 0.333 means 1/3 too.
    const mayBeRounded = wanted.isDecimal && (typed.isIrrational || !isBinary(wanted.value));
    if (mayBeRounded && isRounding(wanted, typed.value)) return true;
    if (typed.digits !== undefined) return isRounding(typed, wanted.value);
    const room = Math.min(typed.error ?? 0, MOST_ERROR * (sizeOf(wanted) || largest));
    return typed.isDecimal === true && gap <= room * (1 + FLOAT_ERROR);
  };
}

/** Perhaps only rounded too far, or the wrong way. */
export const isClose: Test = (typed, wanted) =>
  (typed.isDecimal === true || wanted.isIrrational === true) &&
  gapBetween(typed, wanted) <= sizeOf(wanted) / 20;

export const allAgree = (typed: Grid, wanted: Grid, test: Test): boolean =>
  typed.length === wanted.length &&
  typed.every(
    (row, i) => row.length === wanted[i].length && row.every((item, j) => test(item, wanted[i][j])),
  );
