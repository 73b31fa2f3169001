import { distance, dot, subtract, type Point } from '../core/vector.ts';

export interface LoopShape {
  /** The gap between its ends, as a share of its length. */
  gap: number;
  /** How many full turns its direction makes, anticlockwise: ±1 for a circle, and 0 for a figure of eight. */
  turns: number;
  /** The largest turn at one corner, in radians. */
  sharpest: number;
  /** How often x changes direction in one lap, and how often y does. */
  reversals: number[];
}

/** Measures a plane polyline as a loop. Nothing, if it has fewer than three distinct steps. */
export function loopShape(points: readonly Point[]): LoopShape | undefined {
  const length = points.reduce((sum, point, i) => sum + distance(point, points[i - 1] ?? point), 0);
  const isStep = (size: number): boolean => Math.abs(size) > 1e-9 * length;
  const steps = points
    .map((point, i) => subtract(point, points.at(i - 1) as Point))
    .filter((step) => step.some(isStep));
  if (steps.length < 3) return undefined;
  const angles = steps.map((step, i) => {
    const before = steps.at(i - 1) as Point;
    return Math.atan2(before[0] * step[1] - before[1] * step[0], dot(before, step));
  });
  return {
    gap: distance(points[0], points[points.length - 1]) / length,
    turns: Math.round(angles.reduce((sum, angle) => sum + angle) / (2 * Math.PI)) + 0,
    sharpest: angles.reduce((most, angle) => Math.max(most, Math.abs(angle)), 0),
    reversals: [0, 1].map((axis) => {
      const signs = steps
        .map((step) => step[axis])
        .filter(isStep)
        .map(Math.sign);
      return signs.filter((sign, i) => sign !== signs.at(i - 1)).length;
    }),
  };
}
