import { dotProduct, roots } from '../core/bernstein.ts';
import { checkPoint } from '../core/checks.ts';
import { checkCurve, segmentDerivative, type Curve, type Segment } from '../core/curve.ts';
import { add, distance, dot, norm, scale, subtract, type Point } from '../core/vector.ts';
import { relativeTo, velocityNumerators } from './velocity.ts';

export interface Nearest {
  t: number;
  point: number[];
  distance: number;
}

/** From the origin to the box round the control points. With positive weights the segment is no nearer. */
function leastPossible({ axes, weight }: Segment): number {
  if (weight?.some((value) => value <= 0)) return 0;
  const gaps = axes.map((values) => {
    const coordinates = weight ? values.map((value, i) => value / weight[i]) : values;
    return Math.max(0, Math.min(...coordinates), -Math.max(...coordinates));
  });
  return norm(gaps);
}

/** The closest point of the curve. It is at the end of a segment, or where (Q − point)·Q′ = 0. */
export function nearest(curve: Curve, point: Point): Nearest {
  checkCurve(curve);
  checkPoint('point', point, curve.dimension);
  const candidates = Array.from({ length: curve.segmentCount }, (_, index) => {
    const offset = relativeTo(curve.segment(index), point);
    return { index, offset, least: leastPossible(offset) };
  }).sort((a, b) => a.least - b.least);

  let best = { index: 0, u: 0, distance: Infinity };
  for (const { index, offset, least } of candidates) {
    if (least > best.distance) break;
    // Beside a cusp the product is too flat to place its roots well, so each factor's own roots are tried too.
    const own = offset.axes.flatMap((axis) => roots(axis));
    for (const u of [0, ...roots(dotProduct(offset.axes, velocityNumerators(offset))), ...own, 1]) {
      const gap = norm(segmentDerivative(offset, u, 0));
      if (gap < best.distance) best = { index, u, distance: gap };
    }
  }
  const closest = segmentDerivative(curve.segment(best.index), best.u, 0);
  return { t: curve.parameter(best.index, best.u), point: closest, distance: best.distance };
}

export type Extent = 'line' | 'ray' | 'segment';

/** The closest point of S + tV to `point`: t = (point − S)·V/|V|², clamped for a ray or a segment. */
export function nearestOnLine(
  start: Point,
  direction: Point,
  point: Point,
  extent: Extent = 'line',
): Nearest {
  checkPoint('start', start);
  checkPoint('direction', direction, start.length);
  checkPoint('point', point, start.length);
  const squared = dot(direction, direction);
  let t = squared === 0 ? 0 : dot(subtract(point, start), direction) / squared;
  if (extent !== 'line') t = Math.max(t, 0);
  if (extent === 'segment') t = Math.min(t, 1);
  const foot = add(start, scale(direction, t));
  return { t, point: foot, distance: distance(point, foot) };
}
