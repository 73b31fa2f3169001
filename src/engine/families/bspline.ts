import { evaluate, roots } from '../core/bernstein.ts';
import {
  checkBoolean,
  checkInteger,
  CurveError,
  packKnots,
  packNumbers,
  packPoints,
} from '../core/checks.ts';
import { Curve } from '../core/curve.ts';
import { unitVectors, type Point } from '../core/vector.ts';

export interface BSplineOptions {
  degree?: number;
  /** points.length + degree + 1 of them. A closed curve takes one period: points.length + 1. */
  knots?: ArrayLike<number>;
  /** One for each point. They make the curve a NURBS. */
  weights?: ArrayLike<number>;
  closed?: boolean;
}

/** One period of knots, continued `degree` places each way. */
export function periodicKnots(period: Float64Array, degree: number): Float64Array {
  const count = period.length - 1;
  return Float64Array.from({ length: count + 2 * degree + 1 }, (_, i) => {
    const laps = Math.floor((i - degree) / count);
    return period[i - degree] ?? period[i - degree - laps * count] + laps * (period[count] - period[0]);
  });
}

/**
 * Turns one coordinate of a span's control points into Bézier points, in place, by inserting
 * each end of the span as a knot until it has multiplicity `degree`.
 */
function toBezier(row: Float64Array, knots: Float64Array, span: number, degree: number): void {
  const from = knots[span];
  const to = knots[span + 1];
  for (let round = 1; round < degree; round++) {
    for (let i = 0; i < degree - round; i++) {
      const low = knots[span - degree + i + round];
      const share = (from - low) / (knots[span + i + 1] - low);
      row[i] = (1 - share) * row[i] + share * row[i + 1];
    }
  }
  for (let round = 1; round < degree; round++) {
    for (let i = degree; i > round; i--) {
      const share = (to - from) / (knots[span + i - round + 1] - from);
      row[i] = (1 - share) * row[i - 1] + share * row[i];
    }
  }
}

/** A span below this share of the knots round it is short, as that from 0.3 to 0.1 + 0.2 is. */
const SHORT = 1e-3;

/** A value and its derivatives in a span. The derivative is a B-spline on p·(Pᵢ₊₁ − Pᵢ)/(tᵢ₊ₚ₊₁ − tᵢ₊₁). */
function ratesIn(row: Float64Array, knots: Float64Array, span: number, u: number, order: number): number[] {
  const rates: number[] = [];
  for (let degree = row.length - 1; rates.length <= order; degree--) {
    const [controls, bezier] = [row, row.slice()];
    toBezier(bezier, knots, span, degree);
    rates.push(degree < 0 ? 0 : evaluate([...bezier], u));
    row = controls
      .slice(1)
      .map(
        (next, i) => (degree * (next - controls[i])) / (knots[span + i + 1] - knots[span + i + 1 - degree]),
      );
  }
  return rates;
}

function checkWeightSum(curve: Curve): void {
  for (let index = 0; index < curve.segmentCount; index++) {
    const { weight = [1] } = curve.segment(index);
    const u = weight[0] === 0 ? 0 : weight.at(-1) === 0 ? 1 : roots(weight)[0];
    if (u !== undefined) {
      throw new CurveError(
        'weights',
        `sum to zero at t = ${curve.parameter(index, u)}, so the curve has no point there`,
      );
    }
  }
}

/** A B-spline, or with weights a NURBS. An open one runs from knots[degree] to knots[points.length]. */
export function bspline(points: readonly Point[], options: BSplineOptions = {}): Curve {
  const { degree = 3, closed = false } = options;
  checkInteger('degree', degree, 1);
  checkBoolean('closed', closed);
  const { values, count, dimension } = packPoints('points', points, closed ? 2 : degree + 1);
  const weights = options.weights === undefined ? undefined : packNumbers('weights', options.weights, count);
  const given = packKnots(options.knots, closed ? count + 1 : count + degree + 1, true);
  const knots = closed ? periodicKnots(given, degree) : given;
  const end = closed ? count + degree : count;

  const spans: number[] = [];
  for (let span = degree; span < end; span++) if (knots[span] < knots[span + 1]) spans.push(span);
  if (spans.length === 0)
    throw new CurveError('knots', `leave an empty domain: it starts and ends at ${knots[degree]}`);

  const width = dimension + (weights ? 1 : 0);
  const coefficients = new Float64Array(spans.length * (degree + 1) * width);
  const row = new Float64Array(degree + 1);
  const loadRow = (span: number, axis: number): Float64Array => {
    for (let i = 0; i <= degree; i++) {
      const point = (span - degree + i) % count;
      row[i] = (axis < dimension ? values[point * dimension + axis] : 1) * (weights ? weights[point] : 1);
    }
    return row;
  };
  const rates = (index: number, u: number, order: number): number[][] | undefined => {
    const span = spans[index];
    const isShort = knots[span + 1] - knots[span] < SHORT * (knots[span + degree] - knots[span + 1 - degree]);
    return isShort
      ? Array.from({ length: width }, (_, axis) => ratesIn(loadRow(span, axis), knots, span, u, order))
      : undefined;
  };
  spans.forEach((span, index) => {
    for (let axis = 0; axis < width; axis++) {
      toBezier(loadRow(span, axis), knots, span, degree);
      for (let i = 0; i <= degree; i++) coefficients[(index * (degree + 1) + i) * width + axis] = row[i];
    }
  });
  const breaks = Float64Array.from([...spans.map((span) => knots[span]), knots[end]]);
  const curve = new Curve({
    breaks,
    coefficients,
    degree,
    dimension,
    rational: weights !== undefined,
    closed,
    rates,
  });
  if (weights?.some((weight) => weight <= 0)) checkWeightSum(curve);
  return curve;
}

/** Knots that make an open B-spline start and end at its end points: 0, 0, 0, 0, 1, 2, …, n, n, n, n. */
export function clampedKnots(count: number, degree = 3): number[] {
  checkInteger('degree', degree, 1);
  checkInteger('count', count, degree + 1);
  return Array.from({ length: count + degree + 1 }, (_, i) =>
    Math.min(Math.max(i - degree, 0), count - degree),
  );
}

/** The curve whose coordinate i is the weight that control point i gets at t. */
export function bsplineBasis(count: number, options: BSplineOptions = {}): Curve {
  checkInteger('count', count, 1);
  const corners = unitVectors(count);
  return bspline(corners, options);
}
