import { extent } from 'd3-array';
import { bounds, elevateBezier, flatten, type Curve, type Point } from '../../engine/index.ts';
import { xmlText } from '../../kit/xml-text.ts';
import type { Drawing } from '../document.ts';

const PIXELS = 800;

const short = (value: number): number => Number(value.toPrecision(12));
const pair = ([x, y]: Point): string => `${short(x)},${short(y)}`;

/** Cubic commands for polynomial curves up to degree 3. Others become lines, within `tolerance`. */
function pathData(curve: Curve, tolerance: number): string {
  const end = curve.closed ? 'Z' : '';
  if (curve.rational || curve.degree > 3) return `M${flatten(curve, tolerance).map(pair).join('L')}${end}`;
  let [d, pen] = ['', ''];
  for (let index = 0; index < curve.segmentCount; index++) {
    let points = curve.controlPoints(index);
    while (points.length < 4) points = elevateBezier(points);
    const [first, ...rest] = points.map(pair);
    d += `${first === pen ? '' : `M${first}`}C${rest.join(' ')}`;
    pen = rest[2];
  }
  return d + end;
}

/** The path holds the curve's own coordinates, and a transform turns y upwards. */
export function toSvg({ points, names }: Drawing, curve: Curve): string {
  const { min, max } = bounds(curve);
  const [[left, right], [bottom, top]] = [0, 1].map(
    (axis) => extent([min, max, ...points], (point) => point[axis]) as [number, number],
  );
  const pixel = short((Math.max(right - left, top - bottom) || 1) / PIXELS);
  const box = [
    left - 60 * pixel,
    -top - 40 * pixel,
    right - left + 120 * pixel,
    top - bottom + 80 * pixel,
  ].map(short);
  const marks = points.flatMap(([x, y], i) => [
    `  <circle cx="${x}" cy="${-y}" r="${short(4 * pixel)}" fill="#0b62b8"/>`,
    ...(names[i]
      ? [
          `  <text transform="translate(${pair([x, -y - 10 * pixel])}) scale(${pixel})">${xmlText(names[i])}</text>`,
        ]
      : []),
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${box.join(' ')}" width="${Math.round(box[2] / pixel)}" height="${Math.round(box[3] / pixel)}" font-family="sans-serif" font-size="14" text-anchor="middle">`,
    `  <path transform="scale(1 -1)" fill="none" stroke="#20242b" stroke-width="${short(2 * pixel)}" d="${pathData(curve, pixel / 50)}"/>`,
    ...marks,
    '</svg>\n',
  ].join('\n');
}
