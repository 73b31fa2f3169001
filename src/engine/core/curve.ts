import { binomials, differentiate, evaluate } from './bernstein.ts';
import { checkFinite, checkInteger, CurveError, shown } from './checks.ts';
import { norm, scale, unit } from './vector.ts';

/** At a knot, which of the two segments that meet there is meant. */
export type Side = 'left' | 'right';

export interface CurveData {
  breaks: Float64Array;
  coefficients: Float64Array;
  degree: number;
  dimension: number;
  rational?: boolean;
  closed?: boolean;
  /**
   * For each stored coordinate, its value and its derivatives by t up to `order`. A family gives this for a segment
   * so short that differences of its own Bézier points would be mostly rounding error.
   */
  rates?(index: number, u: number, order: number): number[][] | undefined;
}

/** One segment as Bernstein polynomials in its local parameter u: a numerator per axis, over `weight`. */
export interface Segment {
  axes: number[][];
  weight?: number[];
}

/** Differences below this share of the coordinates are rounding error. */
const ROUNDING = 8 * Number.EPSILON;

/**
 * A piecewise polynomial or rational curve. Every family builds one of these.
 * Outside its domain an open curve extends its end segments, and a closed curve goes round again.
 */
export class Curve {
  /** The distinct knots: segment i runs from breaks[i] to breaks[i + 1]. */
  readonly breaks: Float64Array;
  /** Each segment's degree + 1 Bézier points, interleaved. A rational curve stores (wx, wy, …, w). */
  readonly coefficients: Float64Array;
  readonly degree: number;
  readonly dimension: number;
  readonly rational: boolean;
  readonly closed: boolean;
  readonly domain: readonly [number, number];
  readonly segmentCount: number;
  readonly #rates: CurveData['rates'];

  constructor({
    breaks,
    coefficients,
    degree,
    dimension,
    rational = false,
    closed = false,
    rates,
  }: CurveData) {
    this.#rates = rates;
    this.breaks = breaks;
    this.coefficients = coefficients;
    this.degree = degree;
    this.dimension = dimension;
    this.rational = rational;
    this.closed = closed;
    this.segmentCount = breaks.length - 1;
    this.domain = [breaks[0], breaks[this.segmentCount]];
  }

  at(t: number, side: Side = 'right'): number[] {
    return this.derivative(t, 0, side);
  }

  /** dᵏQ/dtᵏ, with k = order. */
  derivative(t: number, order = 1, side: Side = 'right'): number[] {
    checkInteger('order', order, 0);
    const { index, u } = this.locate(t, side);
    const rates = order > 0 && this.#rates?.(index, u, order);
    if (rates)
      return this.rational
        ? quotientRule(rates.slice(0, -1), rates[this.dimension])
        : rates.map((axis) => axis[order]);
    const span = this.breaks[index + 1] - this.breaks[index];
    return segmentDerivative(this.segment(index), u, order).map((value) => value / span ** order + 0);
  }

  /**
   * The unit direction of travel. Where the velocity is zero it is the limit of that direction.
   * Only a curve that never moves has none, and gives the zero vector.
   */
  tangent(t: number, side: Side = 'right'): number[] {
    const { index, u } = this.locate(t, side);
    const velocity = this.#rates?.(index, u, 0) && this.derivative(t, 1, side);
    if (velocity && norm(velocity) > 0) return unit(velocity);
    const arriving = u === 1 || (side === 'left' && u !== 0);
    let direction = directionAt(this, index, u, arriving);
    for (let i = index + 1; !direction && i < this.segmentCount; i++)
      direction = directionAt(this, i, 0, false);
    for (let i = index - 1; !direction && i >= 0; i--) direction = directionAt(this, i, 1, true);
    return direction ?? new Array<number>(this.dimension).fill(0);
  }

  /** The segment that holds t, and the local parameter u = (t − tᵢ)/(tᵢ₊₁ − tᵢ). */
  locate(t: number, side: Side = 'right'): { index: number; u: number } {
    checkFinite('t', t);
    const { breaks } = this;
    const [start, end] = this.domain;
    if (this.closed && (t < start || t > end)) t -= Math.floor((t - start) / (end - start)) * (end - start);
    if (this.closed && t === start && side === 'left') t = end;
    let low = 0;
    let high = this.segmentCount - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (side === 'left' ? breaks[middle] < t : breaks[middle] <= t) low = middle;
      else high = middle - 1;
    }
    return { index: low, u: (t - breaks[low]) / (breaks[low + 1] - breaks[low]) };
  }

  /** The interval of t over which a segment's derivatives are taken, which sets their rounding error. */
  timeScale(index: number): number {
    const [start, end] = this.domain;
    return this.#rates?.(index, 0, 0)
      ? (end - start) / this.segmentCount
      : this.breaks[index + 1] - this.breaks[index];
  }

  /** The inverse of `locate`. */
  parameter(index: number, u: number): number {
    return (1 - u) * this.breaks[index] + u * this.breaks[index + 1];
  }

  segment(index: number): Segment {
    checkIndex(this, index);
    const width = this.dimension + Number(this.rational);
    const first = index * (this.degree + 1) * width;
    const axes: number[][] = [];
    for (let axis = 0; axis < width; axis++) {
      const values: number[] = [];
      for (let i = 0; i <= this.degree; i++) values.push(this.coefficients[first + i * width + axis]);
      axes.push(values);
    }
    const weight = this.rational ? axes.pop() : undefined;
    return { axes, weight };
  }

  /** One segment as a curve of its own, on the same interval of t. */
  slice(index: number): Curve {
    checkIndex(this, index);
    const size = this.coefficients.length / this.segmentCount;
    const coefficients = this.coefficients.subarray(index * size, (index + 1) * size);
    return new Curve({
      ...this,
      breaks: this.breaks.subarray(index, index + 2),
      coefficients,
      closed: false,
    });
  }

  /** The Bézier control points of one segment. */
  controlPoints(index = 0): number[][] {
    const { axes, weight } = this.segment(index);
    return axes[0].map((_, i) => axes.map((values) => values[i] / (weight?.[i] ?? 1)));
  }
}

/** Near u, Q′(u + ε) ≈ εᵏ⁻¹·Q⁽ᵏ⁾(u)/(k − 1)! for the first derivative Q⁽ᵏ⁾ that is not zero. */
function directionAt(curve: Curve, index: number, u: number, arriving: boolean): number[] | undefined {
  const segment = curve.segment(index);
  let noise = ROUNDING * Math.max(...curve.controlPoints(index).map(norm));
  for (let order = 1; order <= curve.degree; order++) {
    noise *= curve.degree - order + 1;
    const derivative = segmentDerivative(segment, u, order);
    if (norm(derivative) > noise)
      return unit(arriving && order % 2 === 0 ? scale(derivative, -1) : derivative);
  }
  return undefined;
}

function derivativesUpTo(order: number, coefficients: number[], u: number): number[] {
  const values = [evaluate(coefficients, u)];
  while (values.length <= order) values.push(evaluate((coefficients = differentiate(coefficients)), u));
  return values;
}

/** The highest derivative of Q = X/W from those of X and W, by Leibniz's rule: Q⁽ᵏ⁾ = (X⁽ᵏ⁾ − Σᵢ C(k,i)·W⁽ⁱ⁾·Q⁽ᵏ⁻ⁱ⁾)/W. */
function quotientRule(axes: number[][], w: number[]): number[] {
  if (w[0] === 0)
    throw new CurveError('t', 'is where the weights sum to zero, so the curve has no point there');
  return axes.map((q) => {
    for (let k = 0; k < w.length; k++) {
      for (let i = 1; i <= k; i++) q[k] -= binomials(k)[i] * w[i] * q[k - i];
      q[k] /= w[0];
    }
    return q[w.length - 1];
  });
}

/** dᵏQ/duᵏ. */
export function segmentDerivative({ axes, weight }: Segment, u: number, order: number): number[] {
  if (!weight) return axes.map((axis) => (order < axis.length ? derivativesUpTo(order, axis, u)[order] : 0));
  return quotientRule(
    axes.map((axis) => derivativesUpTo(order, axis, u)),
    derivativesUpTo(order, weight, u),
  );
}

export function checkCurve(curve: Curve): void {
  if (!(curve instanceof Curve)) {
    throw new CurveError('curve', `must be made by one of the curve families, but is ${shown(curve)}`);
  }
}

export function checkIndex(curve: Curve, index: number): void {
  if (!(Number.isInteger(index) && index >= 0 && index < curve.segmentCount)) {
    throw new CurveError('index', `must be from 0 to ${curve.segmentCount - 1}, but is ${shown(index)}`);
  }
}
