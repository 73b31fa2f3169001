import { packKnots, packPoints } from '../core/checks.ts';
import { Curve } from '../core/curve.ts';
import type { Point } from '../core/vector.ts';
import type { HermiteOptions } from '../families/hermite.ts';

/** The cⱼ of Newton's form, c₀ + (u − u₀)·(c₁ + (u − u₁)·(c₂ + …)). */
function dividedDifferences(nodes: readonly number[], values: readonly number[]): number[] {
  const table = [...values];
  for (let level = 1; level < table.length; level++) {
    for (let i = table.length - 1; i >= level; i--)
      table[i] = (table[i] - table[i - 1]) / (nodes[i] - nodes[i - level]);
  }
  return table;
}

/** constant + (u − node)·inner, in Bernstein form. The factor u − node has coefficients −node and 1 − node. */
function nest(constant: number, node: number, inner: readonly number[]): number[] {
  const degree = inner.length;
  return Array.from(
    { length: degree + 1 },
    (_, i) =>
      constant + (i * (1 - node) * (inner[i - 1] ?? 0) - (degree - i) * node * (inner[i] ?? 0)) / degree,
  );
}

/**
 * The one polynomial of degree at most points.length − 1 that is at points[i] when t = knots[i], as a single
 * segment. The knots are 0, 1, 2, … by default. With evenly spaced knots the problem itself is ill-conditioned:
 * each further point nearly doubles the effect of an error in the data.
 */
export function interpolatingPolynomial(points: readonly Point[], { knots }: HermiteOptions = {}): Curve {
  const { count, dimension } = packPoints('points', points, 2);
  const times = packKnots(knots, count);
  const [start, end] = [times[0], times[count - 1]];
  const nodes = Array.from(times, (t) => (t - start) / (end - start));
  const coefficients = new Float64Array(count * dimension);
  for (let axis = 0; axis < dimension; axis++) {
    const newton = dividedDifferences(
      nodes,
      points.map((point) => point[axis]),
    );
    let bernstein = [newton[count - 1]];
    for (let j = count - 2; j >= 0; j--) bernstein = nest(newton[j], nodes[j], bernstein);
    bernstein.forEach((value, i) => (coefficients[i * dimension + axis] = value));
  }
  return new Curve({ breaks: Float64Array.of(start, end), coefficients, degree: count - 1, dimension });
}
