// How an answer was read, where nothing may be said of whether it is right.
import type { Content } from '../../kit/display/text.ts';
import { Unreadable } from '../../practice/answers/limits.ts';
import { hasShape, readGrid, readPolynomial, type Shape } from '../../practice/answers/read.ts';
import { howToType, showGrid, showPolynomial } from '../../practice/answers/show.ts';

export function readingOf(text: string, form: Shape | string): Content {
  if (text.trim() === '') return undefined;
  try {
    if (typeof form === 'string') return ['Read as ', showPolynomial(readPolynomial(text, form), form)];
    const grid = readGrid(text, form);
    return ['Read as ', showGrid(grid), !hasShape(grid, form) && `. Give ${howToType(form)}.`];
  } catch (error) {
    if (error instanceof Unreadable) return { plain: error.message };
    throw error;
  }
}
