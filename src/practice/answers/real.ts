// Arithmetic on typed numbers. It is exact until a result is irrational, and then has a float's precision.
import { exact, Fraction, isZero } from '../../engine/index.ts';
import { LIMITS, refuse } from './limits.ts';

export interface Real {
  value: Fraction;
  /** A decimal went into it, so it may have been rounded. */
  isDecimal?: boolean;
  /** Its value is only the nearest float. */
  isIrrational?: boolean;
}

const TOO_LARGE = 'Those numbers are too large, or have too many digits.';
/** A float this close to a simple fraction is that fraction, as cos(π/3) is 1/2. */
const ROUNDING = 1e-14;
const SIMPLE = 1000;

export const whole = (value: number): Real => ({ value: exact(value) });

function checked(value: Fraction, from: readonly Real[]): Real {
  if (`${value.n}${value.d}`.length > LIMITS.digits) refuse(TOO_LARGE);
  return { value, isDecimal: from.some(({ isDecimal }) => isDecimal) };
}

/** `size` is that of the numbers which went into `float`, and so of its error. */
export function approximate(float: number, from: readonly Real[] = [], size = Math.abs(float)): Real {
  if (!Number.isFinite(float)) refuse(Number.isNaN(float) ? 'That is not a real number.' : TOO_LARGE);
  const error = ROUNDING * size;
  for (let d = 1; d <= SIMPLE && error * d * d < 1e-6; d++) {
    const n = Math.round(float * d);
    if (Math.abs(float - n / d) <= error) return checked(exact(n).div(d), from);
  }
  return { ...checked(exact(float), from), isIrrational: true };
}

function result(value: Fraction, from: readonly Real[], size?: number): Real {
  return from.some(({ isIrrational }) => isIrrational)
    ? approximate(value.valueOf(), from, size)
    : checked(value, from);
}

export const plus = (a: Real, b: Real): Real =>
  result(a.value.add(b.value), [a, b], Math.abs(a.value.valueOf()) + Math.abs(b.value.valueOf()));

export const times = (a: Real, b: Real): Real => result(a.value.mul(b.value), [a, b]);

export const inverse = (a: Real): Real =>
  isZero(a.value) ? refuse('That divides by zero.') : result(a.value.inverse(), [a]);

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
    refuse(`A power must be from −${LIMITS.exponent} to ${LIMITS.exponent}.`);
  if (s < 0n) return power(inverse(base), { ...exponent, value: exponent.value.neg() });
  const isNegative = base.value.s < 0n;
  if (isNegative && (d % 2n === 0n || exponent.isIrrational)) refuse('That is not a real number.');
  const sign = isNegative && n % 2n === 1n ? -1 : 1;
  const [top, bottom] = [base.value.n, base.value.d].map((part) => wholeRoot(part, d));
  const from = [base, exponent];
  if (top === undefined || bottom === undefined || base.isIrrational || exponent.isIrrational)
    return approximate(sign * base.value.abs().valueOf() ** exponent.value.valueOf(), from);
  return checked(new Fraction(BigInt(sign) * top ** n, bottom ** n), from);
}

/** Digits, with a decimal point or an exponent if they like. */
export function literal(text: string): Real {
  const [mantissa, exponent = '0'] = text.split('e');
  if (Math.abs(Number(exponent)) > 30) refuse(`The exponent in ${text} is too large.`);
  const [before, after = ''] = mantissa.split('.');
  const value = new Fraction(BigInt(before + after)).mul(exact(10).pow(Number(exponent) - after.length));
  return { ...checked(value, []), isDecimal: /[.e]/.test(text) };
}

const byFloat =
  (apply: (x: number) => number) =>
  (x: Real): Real => {
    const float = apply(x.value.valueOf());
    return approximate(float, [x], Math.max(Math.abs(float), Math.min(Math.abs(x.value.valueOf()), 100)));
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
    ...Object.fromEntries(
      (['sin', 'cos', 'tan'] as const).flatMap((name) =>
        ['a', 'arc'].map((prefix) => [prefix + name, byFloat(Math[`a${name}`])]),
      ),
    ),
    exp: (x: Real) => approximate(Math.exp(x.value.valueOf()), [x]),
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
