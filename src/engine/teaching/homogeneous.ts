import { checkFinite, checkPoint, checkPositive, CurveError } from '../core/checks.ts';
import { bezier } from '../families/bezier.ts';
import { scale, type Point } from '../core/vector.ts';

/** (x, y) with weight w becomes (wx, wy, w). */
export function toHomogeneous(point: Point, weight: number): number[] {
  checkPoint('point', point);
  checkFinite('weight', weight);
  return [...scale(point, weight), weight];
}

/** (X, Y, W) becomes (X/W, Y/W). */
export function fromHomogeneous(point: Point): number[] {
  checkPoint('point', point);
  const weight = point[point.length - 1];
  if (weight === 0) throw new CurveError('point', 'has a last coordinate of zero, so it lies at infinity');
  return point.slice(0, -1).map((coordinate) => coordinate / weight);
}

const STEPS = 240;

/**
 * The part of a conic that its arc with weights 1, w, 1 leaves out, which is the arc with weights 1, −w, 1.
 * It comes as polylines, cut wherever W reaches zero and the conic runs off to infinity.
 */
export function restOfConic(points: readonly Point[], weight: number): number[][][] {
  checkPositive('weight', weight);
  if (!Array.isArray(points) || points.length !== 3) throw new CurveError('points', 'must be a list of 3');
  const lifted = bezier(points.map((point, i) => toHomogeneous(point, i === 1 ? -weight : 1)));
  const branches: number[][][] = [];
  let lastSign = 0;
  for (let step = 0; step <= STEPS; step++) {
    const point = lifted.at(step / STEPS);
    const w = point[point.length - 1];
    const sign = Math.abs(w) < 1e-9 ? 0 : Math.sign(w);
    if (sign !== 0 && sign !== lastSign) branches.push([]);
    if (sign !== 0) branches[branches.length - 1].push(fromHomogeneous(point));
    lastSign = sign;
  }
  return branches;
}
