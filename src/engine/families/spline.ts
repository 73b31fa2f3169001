// Any family, from one plain description. Figures, links and playground documents all hold these.
import { CurveError, shown } from '../core/checks.ts';
import { Curve } from '../core/curve.ts';
import { bezierPath } from './bezier.ts';
import { bspline, clampedKnots } from './bspline.ts';
import { catmullRom } from './catmull-rom.ts';
import { cubicSpline, type Ends } from './cubic-spline.ts';
import { hermite } from './hermite.ts';
import { unitVectors, type Point } from '../core/vector.ts';

export type SplineFamily = 'hermite' | 'bezier' | 'catmull-rom' | 'cubic-spline' | 'bspline' | 'nurbs';

/** A family ignores the settings that are not its own. An empty list means "choose for me". */
export interface Spline {
  family: SplineFamily;
  points: readonly Point[];
  closed: boolean;
  tangents: readonly Point[];
  alpha: number;
  tension: number;
  ends: 'natural' | 'clamped' | 'not-a-knot' | 'periodic';
  startSlope: Point;
  endSlope: Point;
  degree: number;
  knots: readonly number[];
  /** Whether the knots that a B-spline chooses make it start and end at its end points. */
  clamped: boolean;
  weights: readonly number[];
}

export const isClosed = ({ family, closed, ends }: Spline): boolean =>
  closed || (family === 'cubic-spline' && ends === 'periodic');

/** The degree asked for, or the highest that the points allow. */
export const splineDegree = ({ family, degree, points, closed }: Spline): number =>
  closed && family !== 'bezier' ? degree : Math.min(degree, points.length - Number(!closed));

/** The tangents given, or else Catmull-Rom's. */
export function splineTangents({ tangents, points, closed }: Spline): readonly Point[] {
  if (tangents.length > 0) return tangents;
  const at = (i: number): Point =>
    points[closed ? (i + points.length) % points.length : Math.min(Math.max(i, 0), points.length - 1)];
  return points.map((point, i) => point.map((_, axis) => (at(i + 1)[axis] - at(i - 1)[axis]) / 2));
}

export const splineEnds = (spline: Spline): Ends =>
  isClosed(spline)
    ? 'periodic'
    : spline.ends === 'clamped'
      ? { start: spline.startSlope, end: spline.endSlope }
      : spline.ends;

/** A B-spline's knots: those given, or else evenly spaced ones. */
export function splineKnots(spline: Spline): readonly number[] {
  const { knots, points, closed, clamped } = spline;
  if (knots.length > 0) return knots;
  if (clamped && !closed) return clampedKnots(points.length, splineDegree(spline));
  return Array.from({ length: points.length + 1 + (closed ? 0 : splineDegree(spline)) }, (_, i) => i);
}

export function splineCurve(spline: Spline): Curve {
  const { family, points, closed, alpha, tension } = spline;
  const knots = spline.knots.length > 0 ? spline.knots : undefined;
  const looped = (list: readonly Point[]): readonly Point[] => (closed ? [...list, list[0]] : list);
  if (points.length < 2)
    throw new CurveError('points', `must hold at least 2 points, but holds ${points.length}`);
  switch (family) {
    case 'hermite': {
      const path = hermite(looped(points), looped(splineTangents(spline)), { knots });
      return closed ? new Curve({ ...path, closed }) : path;
    }
    case 'bezier':
      return bezierPath(points, { degree: splineDegree(spline), closed });
    case 'catmull-rom':
      return catmullRom(points, { closed, alpha, tension });
    case 'cubic-spline':
      return cubicSpline(points, { knots, ends: splineEnds(spline) });
    case 'bspline':
    case 'nurbs': {
      const weights = family === 'nurbs' && spline.weights.length > 0 ? spline.weights : undefined;
      return bspline(points, { degree: splineDegree(spline), knots: splineKnots(spline), weights, closed });
    }
    default:
      throw new CurveError('family', `must be one of the six families, but is ${shown(family)}`);
  }
}

/** The curve whose coordinate i is the weight of point i. A Hermite path's tangents follow its points. */
export function splineBasis(spline: Spline): Curve {
  const count = spline.points.length;
  const size = spline.family === 'hermite' ? 2 * count : count;
  const corners = unitVectors(size);
  const zero = corners[0].map(() => 0);
  if (spline.family !== 'catmull-rom') {
    return splineCurve({
      ...spline,
      points: corners.slice(0, count),
      tangents: corners.slice(count),
      startSlope: zero,
      endSlope: zero,
    });
  }
  // Knots are spaced by the real points, so the weights ride along as extra coordinates too small to move them.
  const scale = 2 ** -300;
  const dimension = spline.points[0].length;
  const carrier = splineCurve({
    ...spline,
    points: spline.points.map((point, i) => [...point, ...corners[i].map((value) => value * scale)]),
  });
  const coefficients = carrier.coefficients
    .filter((_, i) => i % carrier.dimension >= dimension)
    .map((value) => value / scale);
  return new Curve({ ...carrier, coefficients, dimension: count });
}
