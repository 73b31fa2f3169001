import { checkInteger, packNumbers, CurveError } from '../core/checks.ts';
import { checkCurve, type Curve } from '../core/curve.ts';
import { subtract } from '../core/vector.ts';
import { nearestOnLine } from '../measure/nearest.ts';

/**
 * The farthest that the curve strays from its chords, when it is cut at the parameters `cuts`.
 * Each piece is probed at `steps` equal steps of t, so the result can fall a little short of the true gap.
 */
export function chordGap(curve: Curve, cuts: readonly number[], steps = 16): number {
  checkCurve(curve);
  packNumbers('cuts', cuts, cuts?.length);
  if (cuts.length < 2) throw new CurveError('cuts', `must hold at least 2 numbers, but holds ${cuts.length}`);
  checkInteger('steps', steps, 2);
  let gap = 0;
  for (let i = 1; i < cuts.length; i++) {
    const start = curve.at(cuts[i - 1]);
    const chord = subtract(curve.at(cuts[i], 'left'), start);
    for (let step = 1; step < steps; step++) {
      const probe = curve.at(cuts[i - 1] + ((cuts[i] - cuts[i - 1]) * step) / steps);
      gap = Math.max(gap, nearestOnLine(start, chord, probe, 'segment').distance);
    }
  }
  return gap;
}
