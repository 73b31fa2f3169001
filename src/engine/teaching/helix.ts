import { checkFinite, checkPositive } from '../core/checks.ts';
import type { Curve } from '../core/curve.ts';
import { bezier } from '../families/bezier.ts';
import { chain } from '../families/polynomial.ts';
import { binomials } from '../core/bernstein.ts';

const DEGREE = 13;

/** (r·cos t, r·sin t, rise·t) from t = 0, as Taylor polynomials on eighths of a turn, which are right to about 1e-12. */
export function helix(radius: number, rise: number, turns = 1): Curve {
  checkPositive('radius', radius);
  checkFinite('rise', rise);
  checkPositive('turns', turns);
  const count = Math.ceil(8 * turns);
  const width = (2 * Math.PI * turns) / count;
  const pieces = Array.from({ length: count }, (_, piece) => {
    const start = piece * width;
    // The kth derivative of cos t is cos(t + kπ/2), and uᵏ = Σᵢ C(i, k)/C(n, k)·Bᵢ(u).
    const control = (i: number, phase: number): number => {
      let [sum, factor] = [0, radius];
      for (let k = 0; k <= i; factor *= width / ++k)
        sum +=
          (factor * Math.cos(start + phase + (k * Math.PI) / 2) * binomials(i)[k]) / binomials(DEGREE)[k];
      return sum;
    };
    return bezier(
      Array.from({ length: DEGREE + 1 }, (_, i) => [
        control(i, 0),
        control(i, -Math.PI / 2),
        rise * (start + (width * i) / DEGREE),
      ]),
    );
  });
  return chain(pieces, { knots: Array.from({ length: count + 1 }, (_, i) => i * width) });
}
