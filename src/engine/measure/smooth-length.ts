// The length of a cubic whose speed is smooth, which is most of them, without the search for cusps.
import type { Curve } from '../core/curve.ts';

// Eight-point Gauss–Legendre quadrature on [−1, 1]. The nodes come in ± pairs.
export const NODES = [0.1834346424956498, 0.525532409916329, 0.7966664774136267, 0.9602898564975363];
export const WEIGHTS = [0.362683783378362, 0.3137066458778873, 0.2223810344533745, 0.1012285362903763];

const DEEPEST = 14;
/** The squared speed of the segment in hand, as a quartic in u, lowest power first. */
const square = new Float64Array(5);

/**
 * Quadrature converges as fast as the speed's complex zeros are far away. About the middle of a stretch, the squared
 * speed is a₀ + a₁z + … + a₄z⁴, which has no zero within |z| ≤ r while Σ|aₖ|rᵏ < a₀. With r = 2.5 half-widths the error
 * is below 1e-11. Where that cannot be shown, the stretch is halved. NaN, if a cusp is too near.
 */
function lengthAbout(middle: number, half: number, depth: number): number {
  const a4 = square[4];
  const a3 = square[3] + 4 * a4 * middle;
  const a2 = square[2] + (3 * square[3] + 6 * a4 * middle) * middle;
  const a1 = square[1] + (2 * square[2] + (3 * square[3] + 4 * a4 * middle) * middle) * middle;
  const a0 = square[0] + (square[1] + (square[2] + (square[3] + a4 * middle) * middle) * middle) * middle;
  const r = 2.5 * half;
  if (!((Math.abs(a1) + (Math.abs(a2) + (Math.abs(a3) + a4 * r) * r) * r) * r < a0)) {
    const first = depth < DEEPEST ? lengthAbout(middle - half / 2, half / 2, depth + 1) : NaN;
    return first >= 0 ? first + lengthAbout(middle + half / 2, half / 2, depth + 1) : NaN;
  }
  let total = 0;
  for (let i = 0; i < 4; i++) {
    const z = half * NODES[i];
    const even = a0 + (a2 + a4 * z * z) * z * z;
    const odd = (a1 + a3 * z * z) * z;
    total += WEIGHTS[i] * (Math.sqrt(even + odd) + Math.sqrt(even - odd));
  }
  return total * half;
}

/** NaN, unless the curve is polynomial, cubic and well clear of any cusp. */
export function smoothLength({ coefficients: b, degree, dimension, rational, segmentCount }: Curve): number {
  if (degree !== 3 || rational) return NaN;
  let total = 0;
  for (let segment = 0; segment < segmentCount && total >= 0; segment++) {
    square.fill(0);
    for (let k = 4 * segment * dimension, end = k + dimension; k < end; k++) {
      // Q′/3 = p + qu + ru².
      const p = b[k + dimension] - b[k];
      const second = b[k + 2 * dimension] - b[k + dimension];
      const q = 2 * (second - p);
      const r = p - 2 * second + (b[k + 3 * dimension] - b[k + 2 * dimension]);
      square[0] += p * p;
      square[1] += 2 * p * q;
      square[2] += q * q + 2 * p * r;
      square[3] += 2 * q * r;
      square[4] += r * r;
    }
    total += 3 * lengthAbout(0.5, 0.5, 0);
  }
  return total < Infinity ? total : NaN;
}
