import { samplePoints, type Curve } from '../../engine/index.ts';
import type { Viewport } from './viewport.ts';

/** In path units. A segment smaller than this is drawn as a line, and a line shorter than half of it waits for the next. */
const SMALL = 8;

/**
 * The path of a curve with thousands of segments. It reads the coefficients in place, leaves out
 * what is out of view, and merges what is too small to see.
 */
export function longPath(curve: Curve, view: Viewport, units: number): string {
  const { coefficients, degree, rational, dimension } = curve;
  const width = dimension + Number(rational);
  const [scaleX, scaleY, left, top] = [units / view.width, units / view.height, view.x[0], view.y[1]];
  const xs = new Float64Array(degree + 1);
  const ys = new Float64Array(degree + 1);
  const capped = (value: number): number => Math.round(Math.max(-200 * units, Math.min(200 * units, value)));
  let [d, penX, penY] = ['', NaN, NaN];

  for (let index = 0, at = 0; index < curve.segmentCount; index++) {
    let minX = Infinity,
      minY = Infinity,
      maxX = -Infinity,
      maxY = -Infinity;
    for (let i = 0; i <= degree; i++, at += width) {
      const weight = rational ? coefficients[at + dimension] : 1;
      const x = (xs[i] = capped((coefficients[at] / weight - left) * scaleX));
      const y = (ys[i] = capped((top - coefficients[at + 1] / weight) * scaleY));
      minX = Math.min(minX, x);
      maxX = Math.max(maxX, x);
      minY = Math.min(minY, y);
      maxY = Math.max(maxY, y);
    }
    if (!(maxX >= 0 && minX <= units && maxY >= 0 && minY <= units)) continue;
    const isSmall = maxX - minX + maxY - minY < SMALL || degree === 1;
    if (!(Math.abs(xs[0] - penX) + Math.abs(ys[0] - penY) <= SMALL))
      d += `M${(penX = xs[0])},${(penY = ys[0])}`;
    if (isSmall && Math.abs(xs[degree] - penX) + Math.abs(ys[degree] - penY) < SMALL / 2) continue;
    if (isSmall) d += `L${xs[degree]},${ys[degree]}`;
    else if (degree === 3 && !rational) d += `C${xs[1]},${ys[1]} ${xs[2]},${ys[2]} ${xs[3]},${ys[3]}`;
    else {
      const count = Math.min(32, 2 + Math.ceil(Math.sqrt(maxX - minX + maxY - minY) / 2));
      for (const [x, y] of samplePoints(curve.slice(index), count).slice(1))
        d += `L${capped((x - left) * scaleX)},${capped((top - y) * scaleY)}`;
    }
    penX = xs[degree];
    penY = ys[degree];
  }
  return d;
}
