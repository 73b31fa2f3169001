import type { Content } from '../../kit/display/text.ts';
import { NO_NAMES } from './evaluate.ts';
import { termsIfAny } from './judge-formula.ts';
import { orRefusal, Unreadable } from './limits.ts';
import { hasShape, readFormula, readGrid, readPolynomial } from './read.ts';
import { sample, type Variables } from './samples.ts';
import { showFormula } from './show-formula.ts';
import { howToType, showGrid, showPolynomial } from './show.ts';
import { isShape, type Wanted } from './wanted.ts';

function formulaRead(text: string, variables: Variables): Content {
  const names = Object.keys(variables);
  const node = readFormula(text, names);
  const terms = termsIfAny(node, variables);
  if (terms) return showPolynomial(terms, names[0]);
  // This throws if it has no value anywhere.
  sample(node, NO_NAMES, variables);
  return showFormula(node);
}

function read(text: string, wanted: Wanted, explains: boolean): Content {
  if (typeof wanted === 'string') return showPolynomial(readPolynomial(text, wanted), wanted);
  if (!isShape(wanted)) return formulaRead(text, wanted.variables);
  const grid = readGrid(text, wanted);
  return [showGrid(grid), explains && !hasShape(grid, wanted) && `. Give ${howToType(wanted)}.`];
}

/**
 * Says how some text is read, and nothing of whether it is right.
 * If it `explains`, it also says why text cannot be read or has another shape.
 */
export function readingOf(text: string, wanted: Wanted, explains = true): Content {
  if (text.trim() === '') return undefined;
  const reading = orRefusal(() => read(text, wanted, explains));
  return reading instanceof Unreadable ? explains && { plain: reading.message } : ['Read as ', reading];
}
