// The props with which an author asks for a typed answer.
import type { Field } from '../../kit/fields.ts';
import type { Tolerance } from './compare.ts';
import { isGiven, type Given } from './given.ts';
import type { Variables } from './samples.ts';
import { LONGEST_PIECE } from './words.ts';

export const valueField = (about: string): Field<Given | string> => ({
  initial: '',
  required: true,
  about,
  expects: 'text such as "23/28", "(1, 2)" or "[1 2; 3 4]", or a value from the engine in braces',
  accepts: (value) => typeof value === 'string' || isGiven(value),
});

export const TOLERANCE: Field<Tolerance | undefined> = {
  initial: undefined,
  about:
    'How far each number of an answer may be from the right one. It takes the place of the rule for rounding.',
  expects: 'an amount such as {0.005}, or a share such as "1%"',
  accepts: (value) =>
    (typeof value === 'number' || typeof value === 'string') &&
    /^(\d+\.?\d*|\.\d+)(e-?\d+)? ?%?$/.test(String(value)),
};

export const NAME_RULE = 'a letter, and then letters, digits or _';
export const isName = (name: unknown): name is string =>
  typeof name === 'string' && /^\p{L}[\p{L}\d_]*$/u.test(name) && name.length <= LONGEST_PIECE;

export type VariablesProp = readonly string[] | Variables;

export const readVariables = (given: VariablesProp): Variables =>
  Array.isArray(given) ? Object.fromEntries(given.map((name) => [name, null])) : (given as Variables);

const isRange = (range: unknown): boolean =>
  Array.isArray(range) && range.length === 2 && range.every(Number.isFinite) && range[0] < range[1];

export const VARIABLES: Field<VariablesProp | undefined> = {
  initial: undefined,
  about: 'The variables of a formula. With a range, formulas are compared only inside it.',
  expects: "a list of names such as {['M', 'h']}, or their ranges, such as {{ h: [0, 1], n: 'whole' }}",
  accepts(value) {
    if (typeof value !== 'object' || value === null) return false;
    const entries = Object.entries(readVariables(value as VariablesProp));
    return (
      entries.length > 0 &&
      entries.every(
        ([name, range]) => isName(name) && (range === null || range === 'whole' || isRange(range)),
      )
    );
  },
};
