import { checkInteger, CurveError, shown } from '../core/checks.ts';
import { gaussJordan, invert } from './inverse.ts';
import { exactMatrix, identity, multiply, transpose, type Matrix, type MatrixInput } from './matrix.ts';
import { differentiatePolynomial, evaluatePolynomial } from './polynomial.ts';
import { exact, type Fraction, type Rational } from './rational.ts';

/** "The derivative of this order, at this t, is given." Order 0 is the value. */
export interface Condition {
  order: number;
  t: Rational;
}

/** T = (t³, t², t, 1), or one of its derivatives. */
export const powerVector = (t: Rational, order = 0): Fraction[] =>
  identity(4).map((power) => evaluatePolynomial(differentiatePolynomial(power, order), t));

/** M⁻¹: one column of T, T′ or T″ for each condition. */
export function conditionMatrix(conditions: readonly Condition[]): Matrix {
  if (conditions.length !== 4) {
    throw new CurveError('conditions', `must hold 4 conditions, but holds ${conditions.length}`);
  }
  conditions.forEach(({ order }, i) => checkInteger(`conditions[${i}].order`, order, 0));
  return transpose(conditions.map(({ t, order }) => powerVector(t, order)));
}

/** The M of the family whose G holds the given four values. */
export function basisFromConditions(conditions: readonly Condition[]): Matrix {
  const { inverse, dependent } = gaussJordan(conditionMatrix(conditions));
  if (inverse) return inverse;
  throw new CurveError(
    'conditions',
    `are singular: conditions[${dependent?.column}] adds nothing to the ones before it, so they do not fix a cubic`,
  );
}

export const HERMITE_CONDITIONS: readonly Condition[] = [
  { order: 0, t: 0 },
  { order: 0, t: 1 },
  { order: 1, t: 0 },
  { order: 1, t: 1 },
];

/** Q(0), Q′(0), Q″(0), Q(1): all that a segment inherits from the one before, and where it must end. */
export const FORWARD_CONDITIONS: readonly Condition[] = [
  { order: 0, t: 0 },
  { order: 1, t: 0 },
  { order: 2, t: 0 },
  { order: 0, t: 1 },
];

const hermiteMatrix = basisFromConditions(HERMITE_CONDITIONS);

/** A family whose Hermite data p₀, p₁, m₀, m₁ are the given mixes of its own four points. */
const viaHermite = (mixes: MatrixInput): Matrix => multiply(transpose(exactMatrix(mixes)), hermiteMatrix);

/** The Bézier-like M with m₀ = γ(b₁ − b₀) and m₁ = γ(b₃ − b₂). Bézier's own has γ = 3. */
export function gammaBasis(gamma: Rational): Matrix {
  const [plus, minus] = [exact(gamma), exact(gamma).neg()];
  return viaHermite([
    [1, 0, 0, 0],
    [0, 0, 0, 1],
    [minus, plus, 0, 0],
    [0, 0, minus, plus],
  ]);
}

/** The M with mᵢ = (1 − tension)(pᵢ₊₁ − pᵢ₋₁)/2. Catmull-Rom's own has tension 0. */
export function cardinalBasis(tension: Rational): Matrix {
  const half = exact(1).sub(exact(tension)).div(2);
  return viaHermite([
    [0, 1, 0, 0],
    [0, 0, 1, 0],
    [half.neg(), 0, half, 0],
    [0, half.neg(), 0, half],
  ]);
}

const BASES = {
  hermite: hermiteMatrix,
  bezier: gammaBasis(3),
  'catmull-rom': cardinalBasis(0),
  bspline: viaHermite([
    [1 / 6, 4 / 6, 1 / 6, 0],
    [0, 1 / 6, 4 / 6, 1 / 6],
    [-1 / 2, 0, 1 / 2, 0],
    [0, -1 / 2, 0, 1 / 2],
  ]),
  forward: basisFromConditions(FORWARD_CONDITIONS),
};

export type Family = keyof typeof BASES;
export const FAMILIES = Object.keys(BASES) as Family[];

/** A family by name, or any 4×4 M. */
export type Basis = Family | MatrixInput;

/** M in the columns layout, Q = G·M·T. Row i is the polynomial that weights column i of G. */
export function basisMatrix(basis: Basis): Matrix {
  if (typeof basis === 'string' && Object.hasOwn(BASES, basis)) return exactMatrix(BASES[basis]);
  if (Array.isArray(basis) && basis.length === 4 && basis.every((row: Rational[]) => row.length === 4)) {
    return exactMatrix(basis);
  }
  throw new CurveError(
    'basis',
    `must be a 4×4 matrix or one of ${FAMILIES.join(', ')}, but is ${shown(basis)}`,
  );
}

/** The K with G_to = G_from·K, for the same curve: K = M_from·M_to⁻¹. */
export const changeOfBasis = (from: Basis, to: Basis): Matrix =>
  multiply(basisMatrix(from), invert(basisMatrix(to)));

/** One segment's four control data, rewritten for another family. */
export const convertControls = (controls: MatrixInput, from: Basis, to: Basis): Matrix =>
  multiply(transpose(changeOfBasis(from, to)), controls);

/** C = G·M, one row (a, b, c, d) for each coordinate. `controls` lists the columns of G. */
export const coefficientMatrix = (controls: MatrixInput, basis: Basis): Matrix =>
  multiply(transpose(controls), basisMatrix(basis));

/** B(t) = M·T, or a derivative of it. */
export const exactWeights = (basis: Basis, t: Rational, order = 0): Fraction[] =>
  basisMatrix(basis).map((row) => evaluatePolynomial(differentiatePolynomial(row, order), t));

/** Q(t) = G·M·T, or a derivative of it. */
export const exactPoint = (controls: MatrixInput, basis: Basis, t: Rational, order = 0): Fraction[] =>
  multiply([exactWeights(basis, t, order)], controls)[0];
