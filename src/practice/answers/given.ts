import { Fraction, type Rational } from '../../engine/index.ts';

/** A number, a point or a matrix, as an author or the engine gives it. */
export type Given = Rational | readonly Rational[] | readonly (readonly Rational[])[];

export const rowsOf = (value: Given): readonly (readonly Rational[])[] =>
  (!Array.isArray(value) ? [[value]] : Array.isArray(value[0]) ? value : [value]) as Rational[][];

const isNumber = (value: unknown): boolean => Number.isFinite(value) || value instanceof Fraction;
const isListOf = (value: unknown, accepts: (item: unknown) => boolean): boolean =>
  Array.isArray(value) && value.length > 0 && value.every(accepts);
const isPoint = (value: unknown): boolean => isListOf(value, isNumber);

export const isGiven = (value: unknown): boolean =>
  isNumber(value) || isPoint(value) || isListOf(value, isPoint);
