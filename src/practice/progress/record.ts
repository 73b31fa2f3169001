import { STATES, type State } from '../verdict.ts';

export const VERSION = 1;

/** An exercise's form: each field's name and text. A box that is not ticked is left out. */
export type FormFields = Record<string, string>;

/** What is kept of one exercise. */
export interface Attempt {
  fields: FormFields;
  state: State;
  /** It has been right at least once. */
  solved: boolean;
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The attempt in some parsed JSON, or nothing if it is damaged. */
export function readAttempt(value: unknown): Attempt | undefined {
  if (!isObject(value)) return undefined;
  const { fields, state, solved } = value;
  const isSound = isObject(fields) && Object.values(fields).every((text) => typeof text === 'string');
  return isSound && STATES.includes(state as State) && typeof solved === 'boolean'
    ? ({ fields, state, solved } as Attempt)
    : undefined;
}

/** The attempt in some stored text. */
export function parseAttempt(text = 'null'): Attempt | undefined {
  try {
    const parsed = JSON.parse(text);
    return parsed?.version === VERSION ? readAttempt(parsed) : undefined;
  } catch {
    return undefined;
  }
}
