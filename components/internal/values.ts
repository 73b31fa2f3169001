import { exactMatrix, Fraction, type Rational } from '../../src/engine/index.ts';
import type { Field } from '../../src/kit/fields.ts';
import { writeGrid } from '../../src/practice/answers/grid.ts';

/** A number, a point or a matrix, as an author or the engine gives it. */
export type Value = Rational | readonly Rational[] | readonly (readonly Rational[])[];

const isNumber = (value: unknown): boolean => Number.isFinite(value) || value instanceof Fraction;
const isListOf = (value: unknown, accepts: (item: unknown) => boolean): boolean =>
  Array.isArray(value) && value.length > 0 && value.every(accepts);
const isPoint = (value: unknown): boolean => isListOf(value, isNumber);
const isValue = (value: unknown): boolean => isNumber(value) || isPoint(value) || isListOf(value, isPoint);

export const rowsOf = (value: Value): readonly (readonly Rational[])[] =>
  (!Array.isArray(value) ? [[value]] : Array.isArray(value[0]) ? value : [value]) as Rational[][];

export const asWritten = (value: Value | string): string =>
  typeof value === 'string' ? value : writeGrid(exactMatrix(rowsOf(value)));

export const valueField = (about: string): Field<Value> => ({
  initial: 0,
  required: true,
  about,
  expects: 'a number or a fraction from the engine, a list of them for a point, or a list of rows',
  accepts: isValue,
});

export const answerField = (about: string): Field<Value | string> => ({
  initial: '',
  required: true,
  about,
  expects: 'text such as "23/28", "(1, 2)" or "[1 2; 3 4]", or a value from the engine in braces',
  accepts: (value) => typeof value === 'string' || isValue(value),
});
