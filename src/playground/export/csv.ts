import { arcLength, equalDistanceParameters, type Curve } from '../../engine/index.ts';

export const MOST_SAMPLES = 100_000;

/** `count` samples, at equal steps of t or of distance, both ends included. */
export function toCsv(curve: Curve, count: number, by: 't' | 'distance'): string {
  const [start, end] = curve.domain;
  const share = (i: number): number => i / (count - 1);
  const ts =
    by === 't'
      ? Array.from({ length: count }, (_, i) => (1 - share(i)) * start + share(i) * end)
      : equalDistanceParameters(curve, count);
  const length = by === 't' ? 0 : arcLength(curve);
  const rows = ts.map((t, i) =>
    [...(by === 't' ? [] : [length * share(i)]), t, ...curve.at(t)]
      .map((value) => Number(value.toPrecision(15)))
      .join(),
  );
  return `${by === 't' ? '' : 'distance,'}t,x,y\n${rows.join('\n')}\n`;
}
