import type { Content } from '../../kit/display/text.ts';
import { NO_NAMES } from './evaluate.ts';
import { termsIfAny } from './judge-formula.ts';
import { readFormula, readPolynomial } from './read.ts';
import { readingBy, readingOfGrid } from './reading-grid.ts';
import { sample, type Variables } from './samples.ts';
import { showFormula } from './show-formula.ts';
import { showPolynomial } from './show.ts';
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

/** How an answer of any sort is read. If it `explains`, it also says why it cannot be. */
export function readingOf(text: string, wanted: Wanted, explains = true): Content {
  if (isShape(wanted)) return readingOfGrid(text, wanted, explains);
  const read = (): Content =>
    typeof wanted === 'string'
      ? showPolynomial(readPolynomial(text, wanted), wanted)
      : formulaRead(text, wanted.variables);
  return readingBy(text, read, explains);
}
