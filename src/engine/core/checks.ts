import type { Point } from './vector.ts';

/** A bad argument. The message starts with the argument's name and goes on to the cause. */
export class CurveError extends Error {
  override name = 'CurveError';
  readonly argument: string;
  readonly reason: string;

  constructor(argument: string, reason: string) {
    super(`${argument} ${reason}`);
    this.argument = argument;
    this.reason = reason;
  }
}

export function shown(value: unknown): string {
  if (Array.isArray(value)) return 'an array';
  if (typeof value === 'string') return `the text "${value}"`;
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

export function checkFinite(name: string, value: number): void {
  if (!Number.isFinite(value)) throw new CurveError(name, `must be a finite number, but is ${shown(value)}`);
}

export function checkPositive(name: string, value: number): void {
  checkFinite(name, value);
  if (value <= 0) throw new CurveError(name, `must be greater than 0, but is ${value}`);
}

export function checkInteger(name: string, value: number, least: number): void {
  if (!Number.isInteger(value) || value < least) {
    throw new CurveError(name, `must be a whole number of at least ${least}, but is ${shown(value)}`);
  }
}

export function checkBoolean(name: string, value: boolean): void {
  if (typeof value !== 'boolean') throw new CurveError(name, `must be true or false, but is ${shown(value)}`);
}

function isList(value: unknown): boolean {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

export function checkPoint(name: string, point: Point, dimension?: number): void {
  if (!isList(point) || point.length === 0) {
    throw new CurveError(name, `must be a non-empty array of coordinates, but is ${shown(point)}`);
  }
  if (dimension !== undefined && point.length !== dimension) {
    throw new CurveError(name, `has dimension ${point.length}, but must have dimension ${dimension}`);
  }
  for (let axis = 0; axis < point.length; axis++) checkFinite(`${name}[${axis}]`, point[axis]);
}

/** Coordinates, interleaved: x₀, y₀, x₁, y₁, … */
export interface PackedPoints {
  values: Float64Array;
  count: number;
  dimension: number;
}

export function packPoints(
  name: string,
  points: readonly Point[],
  least: number,
  wanted?: number,
): PackedPoints {
  if (!Array.isArray(points))
    throw new CurveError(name, `must be an array of points, but is ${shown(points)}`);
  const count = points.length;
  if (count < least) {
    throw new CurveError(
      name,
      `must hold at least ${least} point${least > 1 ? 's' : ''}, but holds ${count}`,
    );
  }
  checkPoint(`${name}[0]`, points[0], wanted);
  const dimension: number = points[0].length;
  const values = new Float64Array(count * dimension);
  for (let i = 0, next = 0; i < count; i++) {
    const point: Point = points[i];
    // Names are only built once a check has failed: this loop runs for every point.
    if (point?.length !== dimension) checkPoint(`${name}[${i}]`, point, dimension);
    for (let axis = 0; axis < dimension; axis++) {
      const value = point[axis];
      if (!Number.isFinite(value)) checkPoint(`${name}[${i}]`, point, dimension);
      values[next++] = value;
    }
  }
  return { values, count, dimension };
}

export function packNumbers(name: string, numbers: ArrayLike<number>, count: number): Float64Array {
  if (!isList(numbers)) throw new CurveError(name, `must be an array of numbers, but is ${shown(numbers)}`);
  if (numbers.length !== count)
    throw new CurveError(name, `must hold ${count} numbers, but holds ${numbers.length}`);
  for (let i = 0; i < count; i++) if (!Number.isFinite(numbers[i])) checkFinite(`${name}[${i}]`, numbers[i]);
  return Float64Array.from(numbers);
}

/** The given knots, checked, or 0, 1, 2, … */
export function packKnots(
  knots: ArrayLike<number> | undefined,
  count: number,
  repeats = false,
): Float64Array {
  if (knots === undefined) {
    const uniform = new Float64Array(count);
    for (let i = 0; i < count; i++) uniform[i] = i;
    return uniform;
  }
  const packed = packNumbers('knots', knots, count);
  for (let i = 1; i < count; i++) {
    if (packed[i] < packed[i - 1] || (packed[i] === packed[i - 1] && !repeats)) {
      const rule = repeats ? 'must never decrease' : 'must increase';
      throw new CurveError('knots', `${rule}, but knots[${i}] = ${packed[i]} follows ${packed[i - 1]}`);
    }
  }
  return packed;
}

/** The same points with the first repeated at the end, which closes a loop. */
export function closeLoop({ values, count, dimension }: PackedPoints): PackedPoints {
  const looped = new Float64Array(values.length + dimension);
  looped.set(values);
  looped.set(values.subarray(0, dimension), values.length);
  return { values: looped, count: count + 1, dimension };
}

export function unpackPoints(values: Float64Array, dimension: number): number[][] {
  const points: number[][] = [];
  for (let i = 0; i < values.length; i += dimension) {
    const point: number[] = [];
    for (let axis = 0; axis < dimension; axis++) point.push(values[i + axis]);
    points.push(point);
  }
  return points;
}
