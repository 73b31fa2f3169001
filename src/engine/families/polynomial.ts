import { fromPowers } from '../core/bernstein.ts';
import { CurveError, packKnots, packPoints } from '../core/checks.ts';
import { Curve } from '../core/curve.ts';
import { basisMatrix, type Basis } from '../exact/bases.ts';
import { floatMatrix, transpose } from '../exact/matrix.ts';
import { weightedSum, type Point } from '../core/vector.ts';
import { bezier } from './bezier.ts';
import type { HermiteOptions } from './hermite.ts';

/** Q = C·T on [0, 1]. C has a row for each coordinate, from the highest power of t down. */
export function polynomialCurve(coefficients: readonly Point[]): Curve {
  packPoints('coefficients', coefficients, 1);
  const padding = coefficients[0].length === 1 ? [0] : [];
  return bezier(transpose(coefficients.map((row) => fromPowers([...row.toReversed(), ...padding]))));
}

/** The curve whose four coordinates are the blending functions B(t) = M·T. */
export const blendingFunctions = (basis: Basis): Curve => polynomialCurve(floatMatrix(basisMatrix(basis)));

/** Q = G·M·T on [0, 1]. `controls` lists the four columns of G. */
export function cubicSegment(controls: readonly Point[], basis: Basis): Curve {
  const { count } = packPoints('controls', controls, 4);
  if (count !== 4) throw new CurveError('controls', `must hold 4 points, but holds ${count}`);
  return bezier(
    blendingFunctions(basis)
      .controlPoints()
      .map((weights) => weightedSum(controls, weights)),
  );
}

/** Segments end to end, each on its own interval of `knots`. They need not meet. */
export function chain(curves: readonly Curve[], { knots }: HermiteOptions = {}): Curve {
  if (curves.length === 0) throw new CurveError('curves', 'must hold at least 1 curve');
  const { degree, dimension, rational, coefficients: first } = curves[0];
  const coefficients = new Float64Array(curves.length * first.length);
  curves.forEach((curve, i) => {
    if (
      curve.segmentCount !== 1 ||
      curve.degree !== degree ||
      curve.dimension !== dimension ||
      curve.rational !== rational
    ) {
      throw new CurveError(
        `curves[${i}]`,
        `must be one segment of degree ${degree} and dimension ${dimension}`,
      );
    }
    coefficients.set(curve.coefficients, i * first.length);
  });
  return new Curve({
    breaks: packKnots(knots, curves.length + 1),
    coefficients,
    degree,
    dimension,
    rational,
  });
}
