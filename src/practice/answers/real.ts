// Arithmetic on typed numbers. It is exact until a result is irrational, and then has a float's precision.
import { exact, Fraction, isZero } from '../../engine/index.ts';
import { LIMITS, refuse, TooLarge } from './limits.ts';

export interface Real {
  value: Fraction;
  /** A decimal went into it. */
  isDecimal?: boolean;
  /** Its value is only the nearest float. */
  isIrrational?: boolean;
  /** How many significant digits were typed, if it still stands as it was typed. */
  digits?: number;
  /** How far it may be from what was meant, because the decimals and floats that went into it are rounded. */
  error?: number;
  /** It comes from a point at which a formula is tried, so it turns into a float if it grows too long. */
  isSample?: boolean;
}

/** A decimal with fewer significant digits than this is taken to be exact. */
export const FEWEST_DIGITS = 3;
/** A float this close to a simple fraction is that fraction, as cos(π/3) is 1/2. */
const ROUNDING = 1e-14;
const SIMPLE = 1000;

export const whole = (value: number): Real => ({ value: exact(value) });
export const sizeOf = ({ value }: Real): number => Math.abs(value.valueOf());

function tooLarge(problem = 'Those numbers are too large, or have too many digits.'): never {
  throw new TooLarge(problem);
}

const digitsIn = ({ n, d }: Fraction): number => `${n}${d}`.length;

const madeOf = (value: Fraction, from: readonly Real[], error: number): Real => ({
  value,
  error,
  isDecimal: from.some(({ isDecimal }) => isDecimal),
  isSample: from.some(({ isSample }) => isSample),
});

function exactly(value: Fraction, from: readonly Real[], error = 0): Real {
  if (digitsIn(value) <= LIMITS.digits) return madeOf(value, from, error);
  return from.some(({ isSample }) => isSample) ? approximate(value.valueOf(), from, error) : tooLarge();
}

/** `size` is that of the numbers which went into `float`, and so of its own rounding error. */
export function approximate(
  float: number,
  from: readonly Real[] = [],
  error = 0,
  size = Math.abs(float),
): Real {
  if (Number.isNaN(float)) refuse('That is not a real number.');
  const noise = ROUNDING * size;
  for (let d = 1; d <= SIMPLE && noise * d * d < 1e-6; d++) {
    const n = Math.round(float * d);
    if (Math.abs(float - n / d) <= noise) return madeOf(exact(n).div(d), from, error + noise);
  }
  if (!Number.isFinite(float) || digitsIn(exact(float)) > LIMITS.digits) tooLarge();
  return { ...madeOf(exact(float), from, error + noise), isIrrational: true };
}

const result = (value: Fraction, from: readonly Real[], error: number, size?: number): Real =>
  from.some(({ isIrrational }) => isIrrational)
    ? approximate(value.valueOf(), from, error, size)
    : exactly(value, from, error);

/** Whether it is 0, or 1 or −1, with no doubt. These leave the other number of a sum or a product as it was typed. */
const isJust = (size: 0 | 1, { value, isDecimal, error }: Real): boolean =>
  !isDecimal && !error && value.abs().equals(size);

export function plus(a: Real, b: Real): Real {
  if (isJust(0, a) || isJust(0, b)) return isJust(0, a) ? b : a;
  return result(a.value.add(b.value), [a, b], (a.error ?? 0) + (b.error ?? 0), sizeOf(a) + sizeOf(b));
}

export function times(a: Real, b: Real): Real {
  const value = a.value.mul(b.value);
  if (isJust(0, a) || isJust(0, b)) return whole(0);
  if (isJust(1, a) || isJust(1, b)) return { ...(isJust(1, a) ? b : a), value };
  return result(value, [a, b], sizeOf(a) * (b.error ?? 0) + sizeOf(b) * (a.error ?? 0));
}

export const inverse = (a: Real): Real =>
  isZero(a.value)
    ? refuse('That divides by zero.')
    : result(a.value.inverse(), [a], (a.error ?? 0) / sizeOf(a) ** 2);

/** How far `apply` moves when x moves by its error, either way. */
function errorOf(apply: (x: number) => number, { value, error = 0 }: Real): number {
  const x = value.valueOf();
  return Math.max(...[-error, error].map((step) => Math.abs(apply(x + step) - apply(x)) || 0));
}

/** The whole number whose `degree`th power is `n`, if there is one. Newton's method, from above. */
function wholeRoot(n: bigint, degree: bigint): bigint | undefined {
  if (n < 2n) return n;
  const bits = BigInt(n.toString(2).length);
  if (degree > bits) return undefined;
  let root = 1n << (bits / degree + 1n);
  for (let next; (next = ((degree - 1n) * root + n / root ** (degree - 1n)) / degree) < root;) root = next;
  return root ** degree === n ? root : undefined;
}

export function power(base: Real, exponent: Real): Real {
  const { s, n, d } = exponent.value;
  if (exponent.value.abs().gt(LIMITS.exponent))
    tooLarge(`A power must be from −${LIMITS.exponent} to ${LIMITS.exponent}.`);
  if (s < 0n) return power(inverse(base), { ...exponent, value: exponent.value.neg() });
  const isNegative = base.value.s < 0n;
  if (isNegative && (d % 2n === 0n || exponent.isIrrational)) refuse('That is not a real number.');
  const sign = isNegative && n % 2n === 1n ? -1 : 1;
  const [top, bottom] = [base.value.n, base.value.d].map((part) => wholeRoot(part, d));
  const [from, x, y] = [[base, exponent], sizeOf(base), sizeOf(exponent)];
  const error = errorOf((near) => Math.abs(near) ** y, base) + errorOf((near) => x ** near, exponent);
  const isLong = from.some(({ isSample }) => isSample) && digitsIn(base.value) * y > LIMITS.digits;
  if (top === undefined || bottom === undefined || base.isIrrational || exponent.isIrrational || isLong)
    return approximate(sign * x ** y, from, error);
  return exactly(new Fraction(BigInt(sign) * top ** n, bottom ** n), from, error);
}

/** Digits, with a decimal point or an exponent if they like. */
export function literal(text: string): Real {
  const [mantissa, exponent = '0'] = text.split('e');
  if (Math.abs(Number(exponent)) > 30) refuse(`The exponent in ${text} is too large.`);
  const [before, after = ''] = mantissa.split('.');
  const place = exact(10).pow(Number(exponent) - after.length);
  const [digits, isDecimal] = [(before + after).replace(/^0+/, '').length, /[.e]/.test(text)];
  const error = isDecimal && digits >= FEWEST_DIGITS ? place.valueOf() / 2 : 0;
  return { ...exactly(new Fraction(BigInt(before + after)).mul(place), [], error), isDecimal, digits };
}

const byFloat =
  (apply: (x: number) => number) =>
  (x: Real): Real => {
    const float = apply(x.value.valueOf());
    return approximate(float, [x], errorOf(apply, x), Math.max(Math.abs(float), Math.min(sizeOf(x), 100)));
  };
const [sin, cos] = [Math.sin, Math.cos].map(byFloat);
const logarithm = (apply: (x: number) => number): ((x: Real) => Real) =>
  byFloat((x) => (x > 0 ? apply(x) : NaN));

export const FUNCTIONS = new Map<string, (x: Real) => Real>(
  Object.entries({
    sqrt: (x: Real) => power(x, { value: exact(1 / 2) }),
    cbrt: (x: Real) => power(x, { value: exact(1 / 3) }),
    abs: (x: Real) => ({ ...x, value: x.value.abs() }),
    floor: (x: Real) => ({ value: x.value.floor() }),
    ceil: (x: Real) => ({ value: x.value.ceil() }),
    sin,
    cos,
    tan: (x: Real) => times(sin(x), inverse(cos(x))),
    cot: (x: Real) => times(cos(x), inverse(sin(x))),
    sec: (x: Real) => inverse(cos(x)),
    csc: (x: Real) => inverse(sin(x)),
    ...Object.fromEntries(
      (['sin', 'cos', 'tan'] as const).flatMap((name) => [
        ...['a', 'arc'].map((prefix) => [prefix + name, byFloat(Math[`a${name}`])]),
        [`${name}h`, byFloat(Math[`${name}h`])],
      ]),
    ),
    exp: (x: Real) => approximate(Math.exp(x.value.valueOf()), [x], errorOf(Math.exp, x)),
    ln: logarithm(Math.log),
    log10: logarithm(Math.log10),
    log2: logarithm(Math.log2),
    log: () => refuse('“log” has more than one meaning. Write ln, log10 or log2.'),
  }),
);

export const CONSTANTS = new Map([
  ['pi', approximate(Math.PI)],
  ['e', approximate(Math.E)],
]);
