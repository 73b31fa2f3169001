// A plot's axes. Everything is drawn at its place: its own coordinates, or their logarithms on a logarithmic axis.
import { range, ticks } from 'd3-array';
import type { Point } from '../../engine/index.ts';
import type { Text } from '../display/text.ts';
import { tidy, type Range } from '../view/viewport.ts';

export class Scales {
  /** For x and for y. */
  readonly isLog: boolean[];

  constructor(log: string) {
    this.isLog = ['x', 'y'].map((axis) => log.includes(axis));
  }

  along(axis: number, value: number): number {
    return this.isLog[axis] ? Math.log10(value) : value;
  }

  valueAt(axis: number, place: number): number {
    return this.isLog[axis] ? 10 ** place : place;
  }

  placeOf(point: Point): number[] {
    return point.map((value, axis) => this.along(axis, value));
  }

  /** Round values within a range of places. About `count` of them. */
  ticks(axis: number, [from, to]: Range, count: number): number[] {
    if (!this.isLog[axis]) return ticks(from, to, count);
    const stride = Math.max(1, Math.ceil((to - from) / (count + 1)));
    const factors = to - from < count / 2.5 ? [1, 2, 5] : [1];
    const values = range(Math.floor(from / stride) * stride, to + 1, stride)
      .flatMap((power) => factors.map((factor) => Number(`${factor}e${power}`)))
      .filter((value) => Math.log10(value) > from - 1e-9 && Math.log10(value) < to + 1e-9);
    return values.length > 2 || to - from > 1 ? values : ticks(10 ** from, 10 ** to, count);
  }
}

/** If any of the numbers is very large or very small, all are written with powers of ten. */
export function tickNames(values: readonly number[]): Text[] {
  const isLong = values.some((value) => value !== 0 && (Math.abs(value) >= 1e5 || Math.abs(value) < 1e-3));
  return values.map((value) => {
    if (!isLong || value === 0) return String(tidy(value)).replace('-', '−');
    const [factor, power] = tidy(value).toExponential().replaceAll('-', '−').split(/e\+?/);
    return `${factor === '1' ? '' : factor === '−1' ? '−' : `${factor}·`}10$^{${power}}$`;
  });
}
