import { roots } from '../core/bernstein.ts';
import { checkCurve, segmentDerivative, type Curve } from '../core/curve.ts';
import { relativeTo, velocityNumerators } from './velocity.ts';

export interface Box {
  min: number[];
  max: number[];
}

/** The smallest axis-aligned box. A coordinate peaks at the end of a segment, or where its derivative is zero. */
export function bounds(curve: Curve): Box {
  checkCurve(curve);
  const min = curve.at(curve.domain[0]);
  const max = [...min];
  for (let index = 0; index < curve.segmentCount; index++) {
    const segment = curve.segment(index);
    velocityNumerators(relativeTo(segment, segmentDerivative(segment, 0, 0))).forEach((velocity, axis) => {
      const coordinate = { axes: [segment.axes[axis]], weight: segment.weight };
      for (const u of [0, ...roots(velocity), 1]) {
        const [value] = segmentDerivative(coordinate, u, 0);
        min[axis] = Math.min(min[axis], value);
        max[axis] = Math.max(max[axis], value);
      }
    });
  }
  return { min, max };
}
