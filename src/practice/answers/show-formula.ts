import { GREEK } from '../../kit/display/greek.ts';
import { stacked } from '../../kit/display/numbers.ts';
import { words } from '../../kit/display/text.ts';
import { h, type Child, type Part } from '../../kit/part.ts';
import type { Expression } from './expression.ts';
import { print, splitName, type Notation } from './print.ts';

export function showName(name: string): Part {
  const [stem, index] = splitName(name);
  return h('span', {}, words(`$${GREEK.get(stem) ?? stem}${index && `_{${index}}`}$`));
}

const ON_PAGE: Notation<Child> = {
  plain: (text) => text,
  name: showName,
  word: (name) => `\u2009${name}`,
  join: (...pieces) => pieces,
  fraction: stacked,
  power: (base, exponent) => [base, h('sup', {}, exponent)],
  root: (of) => ['√(', of, ')'],
  brackets: (of, open, close) => [open, of, close],
};

/** A typed formula as it was understood, so that h^2/8M is seen to have M above the line. */
export const showFormula = (node: Expression): Part => h('span', { class: 'number' }, print(node, ON_PAGE));
