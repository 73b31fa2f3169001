import { CurveError } from '../core/checks.ts';
import { checkIndex, type Curve } from '../core/curve.ts';
import { periodicKnots } from '../families/bspline.ts';
import { segmentIndices } from '../families/segment-indices.ts';
import {
  isClosed,
  splineDegree,
  splineEnds,
  splineKnots,
  splineTangents,
  type Spline,
} from '../families/spline.ts';
import { basisMatrix, cardinalBasis } from './bases.ts';
import { exactMatrix, multiply, transpose, type Matrix, type MatrixInput } from './matrix.ts';
import { addPolynomials, multiplyPolynomials } from './polynomial.ts';
import { exact, isZero, type Fraction } from './rational.ts';
import { solveSpline } from './spline-system.ts';

/** Beyond this, the fractions of a C² spline are too long to read. */
export const MOST_EXACT_POINTS = 12;

/** C = G·M for one segment, in its local parameter u and the columns layout. */
export interface SegmentWorking {
  /** The columns of G. For a NURBS they are (wx, wy, w). */
  controls: Matrix;
  basis: Matrix;
  coefficients: Matrix;
  /** The point that each column belongs to. */
  points: number[];
  /** The columns are p₀, p₁, m₀, m₁, with tangents per unit of u. */
  isHermite: boolean;
  /** False if the tangents come from a solve in floats. */
  isExact: boolean;
}

/** The M of the B-spline segment from knots[span] to knots[span + 1]: Cox–de Boor, on polynomials in u. */
export function bsplineSegmentBasis(knots: ArrayLike<number>, span: number, degree: number): Matrix {
  if (!(span >= degree && span + degree < knots.length && knots[span] < knots[span + 1])) {
    throw new CurveError(
      'span',
      `must start an interval that is not empty, with ${degree} knots on each side`,
    );
  }
  const knot = (i: number): Fraction => exact(knots[i]);
  const length = knot(span + 1).sub(knot(span));
  /** (t − zero)/(one − zero), with t = knots[span] + u·length. */
  const ramp = (zero: number, one: number): Fraction[] => {
    const run = knot(one).sub(knot(zero));
    return [length, knot(span).sub(knot(zero))].map((value) => (isZero(run) ? run : value.div(run)));
  };
  let rows: Matrix = [[exact(1)]];
  for (let k = 1; k <= degree; k++) {
    const below = rows;
    rows = Array.from({ length: k + 1 }, (_, j) => {
      const i = span - k + j;
      return addPolynomials(
        j > 0 ? multiplyPolynomials(below[j - 1], ramp(i, i + k)) : [0],
        j < k ? multiplyPolynomials(below[j], ramp(i + k + 1, i + 1)) : [0],
      );
    });
  }
  return rows;
}

type Parts = Pick<SegmentWorking, 'points'> & {
  controls: MatrixInput;
  basis: Matrix;
  isHermite?: true;
  isRounded?: true;
};

function hermiteParts(spline: Spline, curve: Curve, index: number): Parts {
  const { family, points, knots } = spline;
  const ends = [index, (index + 1) % points.length];
  const isSolvable = family === 'cubic-spline' && points.length <= MOST_EXACT_POINTS && knots.length === 0;
  const known =
    family === 'hermite'
      ? splineTangents(spline)
      : isSolvable
        ? solveSpline(points, splineEnds(spline)).slopes
        : undefined;
  const slopes = known
    ? ends.map((i) => known[i])
    : [curve.derivative(curve.breaks[index]), curve.derivative(curve.breaks[index + 1], 1, 'left')];
  const length = exact(curve.breaks[index + 1]).sub(exact(curve.breaks[index]));
  const controls = [
    ...ends.map((i) => points[i]),
    ...exactMatrix(slopes).map((slope) => slope.map((value) => value.mul(length))),
  ];
  return {
    controls,
    points: [...ends, ...ends],
    basis: basisMatrix('hermite'),
    isHermite: true,
    isRounded: known ? undefined : true,
  };
}

function partsOf(spline: Spline, curve: Curve, index: number): Parts {
  const { family, points: all, weights } = spline;
  const degree = splineDegree(spline);
  const on = (points: number[], basis: Matrix): Parts => ({
    points,
    basis,
    controls: points.map((i) => all[i]),
  });
  const run = (first: number, size: number): number[] =>
    Array.from({ length: size }, (_, i) => (first + i) % all.length);
  if (family === 'catmull-rom' && spline.alpha === 0)
    return on(segmentIndices(all.length, spline.closed)[index], cardinalBasis(spline.tension));
  if (family === 'bezier') {
    const own = Math.min(degree, all.length - Number(!isClosed(spline)) - index * degree);
    const bezierKnots = Array.from({ length: 2 * own + 2 }, (_, i) => Number(i > own));
    return on(run(index * degree, own + 1), bsplineSegmentBasis(bezierKnots, own, own));
  }
  if (family !== 'bspline' && family !== 'nurbs') return hermiteParts(spline, curve, index);
  const knots = spline.closed
    ? periodicKnots(Float64Array.from(splineKnots(spline)), degree)
    : splineKnots(spline);
  const span = knots.lastIndexOf(curve.breaks[index]);
  const parts = on(run(span - degree, degree + 1), bsplineSegmentBasis(knots, span, degree));
  if (!curve.rational) return parts;
  return {
    ...parts,
    controls: parts.points.map((i) => [...all[i], 1].map((value) => exact(value).mul(exact(weights[i])))),
  };
}

/** G, M and C for segment `index` of `curve`, which is `splineCurve(spline)`. */
export function segmentWorking(spline: Spline, curve: Curve, index: number): SegmentWorking {
  checkIndex(curve, index);
  const { controls, basis, points, isHermite = false, isRounded } = partsOf(spline, curve, index);
  return {
    controls: exactMatrix(controls),
    basis,
    coefficients: multiply(transpose(controls), basis),
    points,
    isHermite,
    isExact: !isRounded,
  };
}
