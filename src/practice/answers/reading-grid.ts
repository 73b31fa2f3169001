// Says how some text is read, and nothing of whether it is right.
import type { Content } from '../../kit/display/text.ts';
import { orRefusal, Unreadable } from './limits.ts';
import { hasShape, readGrid, type Shape } from './read.ts';
import { howToType, showGrid } from './show.ts';

/** If it `explains`, it also says why text cannot be read. */
export function readingBy(text: string, read: () => Content, explains: boolean): Content {
  if (text.trim() === '') return undefined;
  const reading = orRefusal(read);
  return reading instanceof Unreadable ? explains && { plain: reading.message } : ['Read as ', reading];
}

/** Of a number, a point or a matrix. If it `explains`, it also says that text has another shape. */
export function readingOfGrid(text: string, shape: Shape, explains = true): Content {
  function read(): Content {
    const grid = readGrid(text, shape);
    return [showGrid(grid), explains && !hasShape(grid, shape) && `. Give ${howToType(shape)}.`];
  }
  return readingBy(text, read, explains);
}
