import { packKnots, packPoints } from '../core/checks.ts';
import type { Curve } from '../core/curve.ts';
import type { Point } from '../core/vector.ts';
import { fromSlopes } from './hermite.ts';

/** The slope of the parabola through the three end points, held between 0 and three times the end's chord. */
function endSlope(near: number, far: number, chord: number, nextChord: number): number {
  const slope = ((2 * near + far) * chord - near * nextChord) / (near + far);
  if (Math.sign(slope) !== Math.sign(chord)) return 0;
  return Math.sign(chord) !== Math.sign(nextChord) && Math.abs(slope) > 3 * Math.abs(chord)
    ? 3 * chord
    : slope;
}

/** Zero at a peak or beside a flat, and otherwise a weighted harmonic mean of the two chords' slopes. */
function innerSlope(before: number, after: number, into: number, outOf: number): number {
  if (Math.sign(into) * Math.sign(outOf) <= 0) return 0;
  const [first, second] = [before + 2 * after, 2 * before + after];
  return (first + second) / (first / into + second / outOf);
}

/** The C¹ path on which no coordinate overshoots between two points: the rule of Fritsch and Butland. */
export function monotoneSpline(
  points: readonly Point[],
  { knots }: { knots?: ArrayLike<number> } = {},
): Curve {
  const packed = packPoints('points', points, 2);
  const { values, count, dimension } = packed;
  const breaks = packKnots(knots, count);
  const width = (i: number): number => breaks[i + 1] - breaks[i];
  const slopes = values.map((_, k) => {
    const [i, axis] = [Math.floor(k / dimension), k % dimension];
    const chord = (j: number): number =>
      (values[(j + 1) * dimension + axis] - values[j * dimension + axis]) / width(j);
    if (count === 2) return chord(0);
    if (i === 0) return endSlope(width(0), width(1), chord(0), chord(1));
    if (i === count - 1) return endSlope(width(i - 1), width(i - 2), chord(i - 1), chord(i - 2));
    return innerSlope(width(i - 1), width(i), chord(i - 1), chord(i));
  });
  return fromSlopes(packed, slopes, breaks, false);
}
