import { STATES, type State } from '../verdict.ts';

/** Version 1 had no `best`, and no partial state. */
export const VERSION = 2;
export const isKnownVersion = (version: unknown): boolean => version === 1 || version === VERSION;

/** An exercise's form: each field's name and text. A box that is not ticked is left out. */
export type FormFields = Record<string, string>;

/** What is kept of one exercise. */
export interface Attempt {
  fields: FormFields;
  state: State;
  /** It has been right at least once. */
  solved: boolean;
  /** The largest share of its points that one check has earned, from 0 to 1. */
  best: number;
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The attempt in some parsed JSON, or nothing if it is damaged. */
export function readAttempt(value: unknown): Attempt | undefined {
  if (!isObject(value)) return undefined;
  const { fields, state, solved, best = Number(solved) } = value;
  const isSound = isObject(fields) && Object.values(fields).every((text) => typeof text === 'string');
  const isShare = typeof best === 'number' && best >= 0 && best <= 1;
  return isSound && isShare && STATES.includes(state as State) && typeof solved === 'boolean'
    ? ({ fields, state, solved, best: solved ? 1 : best } as Attempt)
    : undefined;
}

/** The attempt in some stored text. */
export function parseAttempt(text = 'null'): Attempt | undefined {
  try {
    const parsed = JSON.parse(text);
    return isKnownVersion(parsed?.version) ? readAttempt(parsed) : undefined;
  } catch {
    return undefined;
  }
}
