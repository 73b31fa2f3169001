import { split } from '../core/bernstein.ts';
import { checkPositive } from '../core/checks.ts';
import { checkCurve, type Curve, type Segment } from '../core/curve.ts';
import { subtract, type Point } from '../core/vector.ts';
import { nearestOnLine } from './nearest.ts';

/** The farthest that a Bézier's control points are from its chord. The curve itself is no farther. */
export function flatness(points: readonly Point[]): number {
  const chord = subtract(points[points.length - 1], points[0]);
  return Math.max(...points.map((point) => nearestOnLine(points[0], chord, point, 'segment').distance));
}

/** A piece of a curve: its Bézier points, its range of t, and how many halvings made it. */
export interface Piece {
  points: number[][];
  from: number;
  to: number;
  depth: number;
}

function halve({ axes, weight }: Segment): Segment[] {
  const parts = axes.map((axis) => split(axis, 0.5));
  const weights = weight && split(weight, 0.5);
  return [0, 1].map((side) => ({ axes: parts.map((part) => part[side]), weight: weights?.[side] }));
}

/** Halves each segment until every piece is within `tolerance` of its chord, or `maxDepth` is reached. */
export function subdivide(curve: Curve, tolerance: number, maxDepth = 16): Piece[] {
  checkCurve(curve);
  checkPositive('tolerance', tolerance);
  const pieces: Piece[] = [];
  const visit = (segment: Segment, from: number, to: number, depth: number): void => {
    const { axes, weight } = segment;
    // The hull only bounds a rational piece whose weights all have one sign.
    const bounded = !weight || weight.every((value) => value * weight[0] > 0);
    const points = axes[0].map((_, i) => axes.map((values) => values[i] / (weight?.[i] || 1)));
    if (depth >= maxDepth || (bounded && flatness(points) <= tolerance)) {
      pieces.push({ points, from, to, depth });
      return;
    }
    const [left, right] = halve(segment);
    visit(left, from, (from + to) / 2, depth + 1);
    visit(right, (from + to) / 2, to, depth + 1);
  };
  for (let i = 0; i < curve.segmentCount; i++)
    visit(curve.segment(i), curve.breaks[i], curve.breaks[i + 1], 0);
  return pieces;
}

/** A polyline that stays within `tolerance` of the curve. */
export function flatten(curve: Curve, tolerance: number): number[][] {
  const pieces = subdivide(curve, tolerance);
  return [pieces[0].points[0], ...pieces.map(({ points }) => points[points.length - 1])];
}
