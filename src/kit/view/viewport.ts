import { extent, tickStep } from 'd3-array';
import type { Point } from '../../engine/index.ts';

export type Range = readonly [number, number];

export const clamp = (value: number, low: number, high: number): number =>
  Math.min(Math.max(value, low), high);

/** Without the noise that 0.1 + 0.2 leaves. */
export const tidy = (value: number): number => Number(value.toPrecision(12)) + 0;

export const snapTo = (value: number, step: number): number => tidy(Math.round(value / step) * step);

/** The part of the plane that a plot shows. */
export class Viewport {
  readonly x: Range;
  readonly y: Range;

  constructor(x: Range, y: Range) {
    this.x = x;
    this.y = y;
  }

  get width(): number {
    return this.x[1] - this.x[0];
  }

  get height(): number {
    return this.y[1] - this.y[0];
  }

  /** A point as shares of the width and height, from the top left. */
  shares(point: Point): number[] {
    return [(point[0] - this.x[0]) / this.width, (this.y[1] - point[1]) / this.height];
  }

  point([across, down]: Point): number[] {
    return [this.x[0] + across * this.width, this.y[1] - down * this.height];
  }

  contains(point: Point): boolean {
    return this.shares(point).every((share) => share >= -1e-9 && share <= 1 + 1e-9);
  }

  /** A round step that gives about `count` steps along an axis. */
  step(axis: number, count: number): number {
    return tickStep(...(axis === 0 ? this.x : this.y), count);
  }
}

/** The range of some values, widened at both ends by a share of its length. It is never empty. */
export function rangeOf(values: Iterable<number>, margin = 0.1): Range {
  const [low = 0, high = 0] = extent(values);
  const pad = high - low > 1e-9 * Math.abs(high) ? (high - low) * margin : Math.max(1, Math.abs(high) / 10);
  return [low - pad, high + pad];
}

/** A range about zero that holds the values. It grows in round jumps, so it rarely moves during a drag. */
export function steadyRange(values: Iterable<number>, least = 1): Range {
  const [low = 0, high = 0] = extent(values);
  const reach = least * 2 ** Math.max(0, Math.ceil(Math.log2(Math.max(-low, high) / least)));
  return [-reach * 1.08, reach * 1.08];
}

/** The smallest view of this aspect that holds the points, with a margin that is a share of their size. */
export function fit(points: readonly Point[], aspect: number, margin: number): Viewport {
  const [[left = 0, right = 0], [bottom = 0, top = 0]] = [0, 1].map((axis) =>
    extent(points, (point) => point[axis]),
  );
  const size = Math.max(right - left, top - bottom) || 4;
  const width = Math.max(right - left + 2 * margin * size, (top - bottom + 2 * margin * size) * aspect);
  const about = (middle: number, length: number): Range => [middle - length / 2, middle + length / 2];
  return new Viewport(about((left + right) / 2, width), about((bottom + top) / 2, width / aspect));
}
