import type { Content } from '../../kit/display/text.ts';
import { Unreadable } from './limits.ts';
import { hasShape, readGrid, readPolynomial, type Shape } from './read.ts';
import { howToType, showGrid, showPolynomial } from './show.ts';

/**
 * Says how some text is read, and nothing of whether it is right. `wanted` is a shape, or a polynomial's variable.
 * If it `explains`, it also says why text cannot be read or has another shape.
 */
export function readingOf(text: string, wanted: Shape | string, explains = true): Content {
  if (text.trim() === '') return undefined;
  try {
    if (typeof wanted === 'string') return ['Read as ', showPolynomial(readPolynomial(text, wanted), wanted)];
    const grid = readGrid(text, wanted);
    return [
      'Read as ',
      showGrid(grid),
      explains && !hasShape(grid, wanted) && `. Give ${howToType(wanted)}.`,
    ];
  } catch (error) {
    if (error instanceof Unreadable) return explains && { plain: error.message };
    throw error;
  }
}
