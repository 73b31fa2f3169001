/** A point or a vector, in any dimension. */
export type Point = readonly number[];

/** A plain array, even from a typed one. `Array.from` takes many times as long. */
function mapped(a: Point, change: (value: number, i: number) => number): number[] {
  const result: number[] = [];
  for (let i = 0; i < a.length; i++) result.push(change(a[i], i));
  return result;
}

export const add = (a: Point, b: Point): number[] => mapped(a, (value, i) => value + b[i]);
export const subtract = (a: Point, b: Point): number[] => mapped(a, (value, i) => value - b[i]);
export const scale = (a: Point, factor: number): number[] => mapped(a, (value) => value * factor);
export const dot = (a: Point, b: Point): number => a.reduce((sum, value, i) => sum + value * b[i], 0);
export const norm = (a: Point): number => Math.hypot(...a);
export const distance = (a: Point, b: Point): number => norm(subtract(a, b));

/** (1 − t)·a + t·b, for any t. */
export const lerp = (a: Point, b: Point, t: number): number[] =>
  mapped(a, (value, i) => (1 - t) * value + t * b[i]);

/** The vector at length 1. The zero vector stays zero. */
export function unit(a: Point): number[] {
  const length = norm(a);
  return mapped(a, (value) => (length === 0 ? 0 : value / length));
}

export const cross = (a: Point, b: Point): number[] => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** A plane vector, turned anticlockwise about the origin. */
export const rotate = ([x, y]: Point, radians: number): number[] => [
  x * Math.cos(radians) - y * Math.sin(radians),
  x * Math.sin(radians) + y * Math.cos(radians),
];

/** Σ weights[i]·points[i]. */
export const weightedSum = (points: readonly Point[], weights: readonly number[]): number[] =>
  mapped(points[0], (_, axis) => points.reduce((sum, point, i) => sum + weights[i] * point[axis], 0));

/** The rows of the identity matrix. A curve on these points has the weight of point i as its coordinate i. */
export const unitVectors = (count: number): number[][] =>
  Array.from({ length: count }, (_, i) => Array.from({ length: count }, (_, j) => Number(i === j)));
