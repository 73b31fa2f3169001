import type { Rational } from '../../engine/index.ts';

/** A number, a point or a matrix, as an author or the engine gives it. */
export type Given = Rational | readonly Rational[] | readonly (readonly Rational[])[];

export const rowsOf = (value: Given): readonly (readonly Rational[])[] =>
  (!Array.isArray(value) ? [[value]] : Array.isArray(value[0]) ? value : [value]) as Rational[][];
