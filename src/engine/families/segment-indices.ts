import { checkBoolean, checkInteger } from '../core/checks.ts';

/**
 * For each segment of a Catmull-Rom spline on `count` points, the indices i − 1 … i + 2 of the four it uses.
 * An open path repeats its end points, and a closed one wraps round.
 */
export function segmentIndices(count: number, closed = false): number[][] {
  checkInteger('count', count, 2);
  checkBoolean('closed', closed);
  const inRange = (i: number): number => (closed ? (i + count) % count : Math.min(Math.max(i, 0), count - 1));
  return Array.from({ length: closed ? count : count - 1 }, (_, i) => [i - 1, i, i + 1, i + 2].map(inRange));
}
