import { Fraction } from '../../src/engine/index.ts';
import { PropError, type Field } from '../../src/kit/fields.ts';
import type { Given } from '../../src/practice/answers/given.ts';
import { Unreadable } from '../../src/practice/answers/limits.ts';
import { readPolynomial, readReference, type Grid } from '../../src/practice/answers/read.ts';

const isNumber = (value: unknown): boolean => Number.isFinite(value) || value instanceof Fraction;
const isListOf = (value: unknown, accepts: (item: unknown) => boolean): boolean =>
  Array.isArray(value) && value.length > 0 && value.every(accepts);
const isPoint = (value: unknown): boolean => isListOf(value, isNumber);
const isValue = (value: unknown): boolean => isNumber(value) || isPoint(value) || isListOf(value, isPoint);

/** An author's value. With a `variable` it is a polynomial, as one row. */
export function readWritten(written: string, variable?: string): Grid {
  try {
    return variable ? [readPolynomial(written, variable)] : readReference(written);
  } catch (error) {
    throw error instanceof Unreadable
      ? new PropError(`the value "${written}" cannot be read. ${error.message}`)
      : error;
  }
}

export const valueField = (about: string): Field<Given> => ({
  initial: 0,
  required: true,
  about,
  expects: 'a number or a fraction from the engine, a list of them for a point, or a list of rows',
  accepts: isValue,
});

export const answerField = (about: string): Field<Given | string> => ({
  initial: '',
  required: true,
  about,
  expects: 'text such as "23/28", "(1, 2)" or "[1 2; 3 4]", or a value from the engine in braces',
  accepts: (value) => typeof value === 'string' || isValue(value),
});
