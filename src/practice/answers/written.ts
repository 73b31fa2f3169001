import { exactMatrix } from '../../engine/index.ts';
import { rowsOf, type Given } from './given.ts';
import { writeGrid } from './read.ts';

/** An author's value as text, which is how a page holds it. */
export const asWritten = (value: Given | string): string =>
  typeof value === 'string' ? value : writeGrid(exactMatrix(rowsOf(value)));
