import { interpolateNumber, quantize } from 'd3-interpolate';
import { arcLength, equalDistanceParameters, type Curve } from '../../engine/index.ts';

export const MOST_SAMPLES = 100_000;

/** `count` samples, at equal steps of t or of distance, both ends included. */
export function toCsv(curve: Curve, count: number, by: 't' | 'distance'): string {
  const ts =
    by === 't' ? quantize(interpolateNumber(...curve.domain), count) : equalDistanceParameters(curve, count);
  const distances = by === 't' ? [] : quantize(interpolateNumber(0, arcLength(curve)), count);
  const rows = ts.map((t, i) =>
    [...distances.slice(i, i + 1), t, ...curve.at(t)].map((value) => Number(value.toPrecision(15))).join(),
  );
  return `${by === 't' ? '' : 'distance,'}t,x,y\n${rows.join('\n')}\n`;
}
