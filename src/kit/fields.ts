import type { Point } from '../engine/index.ts';

/** One value of a figure. It is at once a prop for authors, a piece of state, and a part of a shared link. */
export interface Field<T> {
  initial: T;
  /** What it means, for the author's guide. */
  about: string;
  /** Completes "must be …". */
  expects: string;
  accepts(value: unknown): boolean;
  range?: Required<Range>;
  /** Each value, with the label that readers see. */
  options?: Record<string, string>;
  required?: boolean;
}

export type Fields<State> = { [Key in keyof State]: Field<State[Key]> };

interface Range {
  min: number;
  max: number;
  step?: number;
}

/** How many items a list may hold. By default, as many as it starts with. */
interface Count {
  min?: number;
  max?: number;
}

export const LARGEST = 1e9;
const isNumber = (value: unknown): value is number => typeof value === 'number' && Math.abs(value) <= LARGEST;
const axes = (dimension: number): string => `[${['x', 'y', 'z', 'w'].slice(0, dimension).join(', ')}]`;

function number(
  initial: number,
  { min, max, step = (max - min) / 100 }: Range,
  about: string,
): Field<number> {
  const accepts = (value: unknown): boolean => typeof value === 'number' && value >= min && value <= max;
  return { initial, about, expects: `a number from ${min} to ${max}`, accepts, range: { min, max, step } };
}

function integer(initial: number, { min, max, step = 1 }: Range, about: string): Field<number> {
  const base = number(initial, { min, max, step }, about);
  const accepts = (value: unknown): boolean => Number.isInteger(value) && base.accepts(value);
  return { ...base, expects: `a whole number from ${min} to ${max}`, accepts };
}

function toggle(initial: boolean, about: string): Field<boolean> {
  return { initial, about, expects: 'true or false', accepts: (value) => typeof value === 'boolean' };
}

function choice<T extends string>(initial: NoInfer<T>, options: Record<T, string>, about: string): Field<T> {
  const expects = `one of ${Object.keys(options)
    .map((key) => `"${key}"`)
    .join(', ')}`;
  const accepts = (value: unknown): boolean => typeof value === 'string' && Object.hasOwn(options, value);
  return { initial, about, expects, accepts, options };
}

function text(initial: string, about: string): Field<string> {
  return { initial, about, expects: 'text in quotes', accepts: (value) => typeof value === 'string' };
}

function point(initial: Point, about: string): Field<Point> {
  const accepts = (value: unknown): boolean =>
    Array.isArray(value) && value.length === initial.length && value.every(isNumber);
  return { initial, about, expects: `${axes(initial.length)}, with numbers up to a billion`, accepts };
}

function list<T>(initial: readonly T[], item: Field<T>, count: Count, about: string): Field<readonly T[]> {
  const { min = initial.length, max = initial.length } = count;
  const accepts = (value: unknown): boolean =>
    Array.isArray(value) &&
    value.length >= min &&
    value.length <= max &&
    Array.from(value).every(item.accepts);
  return {
    initial,
    about,
    accepts,
    expects: `a list of ${min === max ? min : `${min} to ${max}`}, each ${item.expects}`,
  };
}

const points = (initial: readonly Point[], count: Count, about: string): Field<readonly Point[]> =>
  list(initial, point(initial[0] ?? [0, 0], about), count, about);

const numbers = (initial: readonly number[], count: Count, about: string): Field<readonly number[]> =>
  list(initial, number(0, { min: -LARGEST, max: LARGEST }, about), count, about);

const required = <T>(base: Field<T>): Field<T> => ({ ...base, required: true });

export const field = { number, integer, toggle, choice, text, point, points, numbers, list, required };

/** A prop that an author or a link got wrong. */
export class PropError extends Error {
  /** Where the fault is, if that is not at the tag which was being read. `source` is "file:line:column". */
  declare at?: { tag?: string; source?: string };
}

/** Checks given values against their fields, and fills in the rest from `base` or the fields' own. */
export function readFields<State>(
  fields: Fields<State>,
  given: Record<string, unknown>,
  base?: State,
): State {
  const all: Record<string, Field<unknown>> = fields;
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(all, name)) {
      const known = Object.keys(all).join(', ');
      throw new PropError(`there is no prop "${name}". ${known ? `Use one of: ${known}.` : 'Remove it.'}`);
    }
    if (!all[name].accepts(value)) {
      const typed = typeof value === 'number' ? String(value) : (JSON.stringify(value) ?? String(value));
      const needsBraces =
        typeof value === 'string' &&
        typeof all[name].initial !== 'string' &&
        !all[name].expects.endsWith('"');
      const fix = needsBraces ? ` Write it in braces, not quotes: ${name}={${value}}.` : '';
      throw new PropError(`${name} must be ${all[name].expects}, but is ${typed.slice(0, 120)}.${fix}`);
    }
  }
  for (const [name, { required, expects }] of Object.entries(all)) {
    if (required && !(name in given))
      throw new PropError(`the prop "${name}" is missing. Add it: ${expects}.`);
  }
  const initial = Object.fromEntries(Object.entries(all).map(([name, { initial }]) => [name, initial]));
  return { ...initial, ...base, ...given } as State;
}

/** Values are plain data. Lists that share their items, as one state does with the next, compare at once. */
const isSame = (a: unknown, b: unknown): boolean =>
  a === b ||
  (Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((item, i) => isSame(item, b[i])));

/** The values of `state` that differ from `base`. */
export const changedFields = (state: object, base: object): Record<string, unknown> =>
  Object.fromEntries(Object.entries(state).filter(([key, value]) => !isSame(value, Reflect.get(base, key))));
