// Compares what a student's function gives with the engine's version.
import { Fraction, type Point } from '../../../engine/index.ts';
import type { Result, Task } from '../../task.ts';

const TOLERANCE = 1e-9;
export const LONGEST_LINE = 400;

export function written(value: unknown, depth = 0): string {
  if (typeof value === 'number') return String(Number(value.toPrecision(10)));
  if (value instanceof Fraction) return value.toFraction();
  if (typeof value !== 'object' || value === null || value instanceof Error)
    return String(value).slice(0, LONGEST_LINE);
  if (depth > 2) return '…';
  const isList = Array.isArray(value) || ArrayBuffer.isView(value);
  const entries = isList ? [...(value as unknown[]).slice(0, 21).entries()] : Object.entries(value);
  const items = entries
    .slice(0, 20)
    .map(([key, item]) => (isList ? '' : `${key}: `) + written(item, depth + 1));
  if (entries.length > 20) items.push('…');
  return isList ? `[${items.join(', ')}]` : `{ ${items.join(', ')} }`;
}

export const asPoint = (value: unknown): number[] =>
  Array.isArray(value) || value instanceof Float64Array ? Array.from(value) : [value as number];
export const isPlottable = (point: unknown): point is Point =>
  Array.isArray(point) &&
  [point[0], point[1]].every((value) => typeof value === 'number' && Math.abs(value) < 1e100);

export const decimal = (tolerance: number): string =>
  tolerance.toLocaleString('en', { maximumFractionDigits: 20 });

function matches(got: unknown, wanted: Result, tolerance = TOLERANCE): boolean {
  if (typeof wanted === 'number')
    return typeof got === 'number' && Math.abs(got - wanted) <= tolerance * Math.max(1, Math.abs(wanted));
  const isList = Array.isArray(got) || got instanceof Float64Array;
  return (
    isList && got.length === wanted.length && wanted.every((item, i) => matches(got[i], item, tolerance))
  );
}

export const callOf = ({ signature }: Task, args: unknown[]): string =>
  `${signature.split('(')[0]}(${args.map((arg) => written(arg)).join(', ')})`;

/** Nothing, if the student's function agrees on every case. */
export function firstDifference(
  task: Task,
  cases: unknown[][],
  resultAt: (args: unknown[], index: number) => unknown,
): string | undefined {
  for (const [i, args] of cases.entries()) {
    const [got, wanted] = [resultAt(args, i), task.reference(...(args as never[]))];
    if (matches(got, wanted, task.tolerance)) continue;
    // Of two long lists, only the first item that differs is shown.
    const isLong =
      Array.isArray(got) && Array.isArray(wanted) && got.length === wanted.length && wanted.flat().length > 8;
    const item = isLong ? wanted.findIndex((entry, k) => !matches(got[k], entry, task.tolerance)) : -1;
    const [mine, theirs] = [got, wanted].map((value) => written(isLong ? (value as unknown[])[item] : value));
    // Numbers that look alike need the rule to be said.
    const rule = matches(got, wanted, 1e-3)
      ? ` They must agree to within ${decimal(task.tolerance ?? TOLERANCE)}.`
      : '';
    return `The first difference is at ${callOf(task, args)}${isLong ? `, in item ${item}` : ''}. Yours gives ${mine}, and the engine gives ${theirs}.${rule}`;
  }
  return undefined;
}
