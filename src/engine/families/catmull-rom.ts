import {
  checkBoolean,
  checkFinite,
  closeLoop,
  CurveError,
  packPoints,
  type PackedPoints,
} from '../core/checks.ts';
import type { Curve } from '../core/curve.ts';
import type { Point } from '../core/vector.ts';
import { fromSlopes } from './hermite.ts';

export interface CatmullRomOptions {
  closed?: boolean;
  /** Knots are |pᵢ₊₁ − pᵢ|^alpha apart: 0 is uniform, ½ centripetal, 1 chordal. */
  alpha?: number;
  /** Every tangent is multiplied by 1 − tension. */
  tension?: number;
}

function spacedKnots({ values, count, dimension }: PackedPoints, alpha: number): Float64Array {
  const chords = new Float64Array(count - 1);
  let longest = 0;
  for (let i = 0; i < count - 1; i++) {
    let squared = 0;
    for (let j = i * dimension; j < (i + 1) * dimension; j++)
      squared += (values[j + dimension] - values[j]) ** 2;
    chords[i] = squared ** (alpha / 2);
    longest = Math.max(longest, chords[i]);
  }
  const knots = new Float64Array(count);
  for (let i = 0; i < count - 1; i++) {
    // Equal neighbours would leave no time between their knots, so they get the longest interval.
    knots[i + 1] = knots[i] + (chords[i] > 1e-12 * Math.max(longest, knots[i]) ? chords[i] : longest || 1);
  }
  return knots;
}

/** The C¹ path whose tangent at each point is that of the parabola through it and its two neighbours. */
export function catmullRom(points: readonly Point[], options: CatmullRomOptions = {}): Curve {
  const { closed = false, alpha = 0, tension = 0 } = options;
  checkBoolean('closed', closed);
  checkFinite('tension', tension);
  checkFinite('alpha', alpha);
  if (alpha < 0 || alpha > 1) throw new CurveError('alpha', `must be from 0 to 1, but is ${alpha}`);
  const open = packPoints('points', points, 2);
  const packed = closed ? closeLoop(open) : open;
  const { values, count, dimension } = packed;
  const knots = spacedKnots(packed, alpha);
  const last = count - 2;

  const slopes = new Float64Array(values.length);
  for (let i = 0; i < count; i++) {
    // An open end repeats its point: a chord of length zero, as long in time as its neighbour.
    const before = i > 0 ? i - 1 : closed ? last : 0;
    const after = i <= last ? i : closed ? 0 : last;
    const spanBefore = knots[before + 1] - knots[before];
    const spanAfter = knots[after + 1] - knots[after];
    const share = (1 - tension) / (spanBefore + spanAfter);
    const ofBefore = i > 0 || closed ? (share * spanAfter) / spanBefore : 0;
    const ofAfter = i <= last || closed ? (share * spanBefore) / spanAfter : 0;
    for (let axis = 0; axis < dimension; axis++) {
      const b = before * dimension + axis;
      const a = after * dimension + axis;
      slopes[i * dimension + axis] =
        ofBefore * (values[b + dimension] - values[b]) + ofAfter * (values[a + dimension] - values[a]);
    }
  }
  return fromSlopes(packed, slopes, knots, closed);
}
