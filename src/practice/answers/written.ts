import { gridOfGiven } from './floats.ts';
import type { Given } from './given.ts';
import { writeGrid } from './read.ts';
import type { Real } from './real.ts';

const writeEntry = ({ value, isDecimal, isIrrational }: Real): string =>
  isDecimal || isIrrational ? String(value.valueOf()) : value.toFraction();

/** An author's value as text, which is how a page holds it. */
export const asWritten = (value: Given | string): string =>
  typeof value === 'string' ? value : writeGrid(gridOfGiven(value), writeEntry);
