import { evaluate, roots } from '../core/bernstein.ts';
import { checkPoint, CurveError } from '../core/checks.ts';
import { checkCurve, type Curve } from '../core/curve.ts';
import { distance, dot, subtract, unit, type Point } from '../core/vector.ts';
import { convexHull } from '../measure/hull.ts';

/** A signed distance from a line: positive on the side away from the hull. */
type Wall = (point: Point) => number;

/** A point this near the hull, as a share of the hull's size, counts as on it. */
const SLACK = 1e-9;

/** The hull as the places where no wall is positive. Four upright walls also close a hull with no area. */
function wallsOf(points: readonly Point[]): Wall[] {
  const corners = convexHull(points);
  const size = Math.max(...corners.map((corner) => distance(corner, corners[0]))) || 1;
  const edgeNormals = corners.map((corner, i) => {
    const [dx, dy] = subtract(corners[(i + 1) % corners.length], corner);
    return unit([dy, -dx]);
  });
  return [...edgeNormals, [1, 0], [0, 1], [-1, 0], [0, -1]].map((normal) => {
    const height = (point: Point): number => dot(normal, subtract(point, corners[0]));
    const limit = Math.max(...corners.map(height)) + SLACK * size;
    return (point) => height(point) - limit;
  });
}

/** Whether a plane point lies in the convex hull of `points`, or on its edge. */
export function isInHull(point: Point, points: readonly Point[]): boolean {
  checkPoint('point', point, 2);
  return wallsOf(points).every((wall) => wall(point) <= 0);
}

/** The ranges of t, in order, over which a plane polynomial curve is outside the convex hull of `points`. */
export function stretchesOutsideHull(curve: Curve, points: readonly Point[]): [number, number][] {
  checkCurve(curve);
  if (curve.rational || curve.dimension !== 2) {
    throw new CurveError('curve', 'must be a polynomial curve in the plane');
  }
  const walls = wallsOf(points);
  const stretches: [number, number][] = [];
  for (let index = 0; index < curve.segmentCount; index++) {
    // A wall is affine, so its values at the Bézier points are its Bernstein coefficients along the segment.
    const heights = walls.map((wall) => curve.controlPoints(index).map(wall));
    const cuts = [0, ...heights.flatMap((height) => roots(height)), 1].sort((a, b) => a - b);
    for (let i = 1; i < cuts.length; i++) {
      if (heights.every((height) => evaluate(height, (cuts[i - 1] + cuts[i]) / 2) <= 0)) continue;
      const [from, to] = [curve.parameter(index, cuts[i - 1]), curve.parameter(index, cuts[i])];
      const last = stretches.at(-1);
      if (last?.[1] === from) last[1] = to;
      else stretches.push([from, to]);
    }
  }
  return stretches;
}
