import type { Curve } from '../core/curve.ts';
import { bounds } from './bounds.ts';
import { continuityAt } from './continuity.ts';
import { nearest } from './nearest.ts';
import { unitVectors, type Point } from '../core/vector.ts';

export interface Traits {
  /** How many of its points it passes through. */
  interpolates: 'all' | 'some' | 'none';
  /** The n of Cⁿ at its roughest join. */
  continuity: number;
  /** The most segments that one point moves. Infinity if that is all of them. */
  reach: number;
  /** No weight is ever negative, so it stays in the convex hull of its points. */
  staysInHull: boolean;
}

const COUNT = 13;

/** Measures a family by building it on the corners of a simplex, where coordinate i is the weight of point i. */
export function traitsOf(make: (points: Point[]) => Curve): Traits {
  const corners = unitVectors(COUNT);
  const weights = make(corners);
  const met = corners.filter((corner) => nearest(weights, corner).distance < 1e-9).length;
  const segments = Array.from({ length: weights.segmentCount }, (_, index) => weights.segment(index).axes);
  const reach = Math.max(
    ...corners.map(
      (_, i) => segments.filter((axes) => axes[i].some((value) => Math.abs(value) > 1e-14)).length,
    ),
  );
  return {
    interpolates: met === COUNT ? 'all' : met > 0 ? 'some' : 'none',
    continuity: Math.min(
      ...Array.from(weights.breaks.slice(1, -1), (t) => continuityAt(weights, t).parametric),
    ),
    reach: reach === weights.segmentCount ? Infinity : reach,
    staysInHull: bounds(weights).min.every((least) => least > -1e-12),
  };
}
