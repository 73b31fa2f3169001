import { CurveError, packKnots, packPoints, type PackedPoints } from '../core/checks.ts';
import { Curve } from '../core/curve.ts';
import { changeOfBasis } from '../exact/bases.ts';
import { floatMatrix } from '../exact/matrix.ts';
import type { Point } from '../core/vector.ts';

export interface HermiteOptions {
  knots?: ArrayLike<number>;
}

const TO_BEZIER = floatMatrix(changeOfBasis('hermite', 'bezier'));
// b₁ = p₀ + m₀/3 and b₂ = p₁ − m₁/3.
const [LEAVING, ARRIVING] = [TO_BEZIER[2][1], TO_BEZIER[3][2]];

/** The path through `points` whose velocity dQ/dt at each of them is its tangent. */
export function hermite(
  points: readonly Point[],
  tangents: readonly Point[],
  { knots }: HermiteOptions = {},
): Curve {
  const packed = packPoints('points', points, 2);
  if (Array.isArray(tangents) && tangents.length !== packed.count) {
    throw new CurveError(
      'tangents',
      `must hold one for each of the ${packed.count} points, but holds ${tangents.length}`,
    );
  }
  const slopes = packPoints('tangents', tangents, 2, packed.dimension);
  return fromSlopes(packed, slopes.values, packKnots(knots, packed.count), false);
}

/** Joins checked points and slopes. A slope is scaled by the interval, because dQ/du = (tᵢ₊₁ − tᵢ)·dQ/dt. */
export function fromSlopes(
  points: PackedPoints,
  slopes: Float64Array,
  breaks: Float64Array,
  closed: boolean,
): Curve {
  const { values, count, dimension } = points;
  const coefficients = new Float64Array((count - 1) * 4 * dimension);
  for (let i = 0; i < count - 1; i++) {
    const span = breaks[i + 1] - breaks[i];
    for (let from = i * dimension, to = 4 * from, end = from + dimension; from < end; from++, to++) {
      const first = values[from];
      const last = values[from + dimension];
      coefficients[to] = first;
      coefficients[to + dimension] = first + LEAVING * span * slopes[from];
      coefficients[to + 2 * dimension] = last + ARRIVING * span * slopes[from + dimension];
      coefficients[to + 3 * dimension] = last;
    }
  }
  return new Curve({ breaks, coefficients, degree: 3, dimension, closed });
}
