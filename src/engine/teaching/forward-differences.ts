import { checkInteger, CurveError } from '../core/checks.ts';
import { checkCurve, type Curve } from '../core/curve.ts';
import { exact, type Fraction, type Rational } from '../exact/rational.ts';

/** f, Δf, Δ²f and Δ³f at t = 0, 1/steps, …, 1, for f = at³ + bt² + ct + d. Each row is added up from the last. */
export function differenceTable(coefficients: readonly Rational[], steps: number): Fraction[][] {
  if (!Array.isArray(coefficients) || coefficients.length !== 4)
    throw new CurveError('coefficients', 'must be the 4 numbers a, b, c and d');
  checkInteger('steps', steps, 1);
  // aδ³, bδ², cδ and d, with δ = 1/steps.
  const [a, b, c, d] = coefficients.map((value: Rational, i) => exact(value).div(exact(steps).pow(3 - i)));
  const rows = [[d, a.add(b).add(c), a.mul(6).add(b.mul(2)), a.mul(6)]];
  for (let i = 0; i < steps; i++) {
    const [value, first, second, third] = rows[i];
    rows.push([value.add(first), first.add(second), second.add(third), third]);
  }
  return rows;
}

/** steps + 1 points along one cubic segment, for three additions a coordinate. Rounding error builds up. */
export function stepByDifferences(curve: Curve, steps: number): number[][] {
  checkCurve(curve);
  if (curve.segmentCount !== 1 || curve.degree !== 3 || curve.rational)
    throw new CurveError('curve', 'must be one polynomial segment of degree 3');
  checkInteger('steps', steps, 1);
  const points = Array.from({ length: steps + 1 }, (): number[] => []);
  for (let axis = 0; axis < curve.dimension; axis++) {
    const [b0, b1, b2, b3] = [0, 1, 2, 3].map((i) => curve.coefficients[i * curve.dimension + axis]);
    // aδ³, bδ² and cδ, from the Bézier points.
    const a = (b3 - b0 + 3 * (b1 - b2)) / steps ** 3;
    const b = (3 * (b0 - 2 * b1 + b2)) / steps ** 2;
    const c = (3 * (b1 - b0)) / steps;
    const third = 6 * a;
    let [value, first, second] = [b0, a + b + c, third + 2 * b];
    for (const point of points) {
      point.push(value);
      value += first;
      first += second;
      second += third;
    }
  }
  return points;
}
