import type { Root } from 'mdast';
import { SKIP, visit } from './faults.ts';
import { element } from './nodes.ts';
import { parse } from './parse.ts';
import { lineOf } from './problem.ts';

/** A code block marked "mdx live" is shown with what it makes, so that an example cannot go stale. */
export function expandExamples(tree: Root, file: string): void {
  visit(tree, 'code', (node, index = 0, parent) => {
    if (node.meta !== 'live' || !parent) return;
    const result = element(
      'div',
      { class: 'specimen-result' },
      parse(node.value, file, lineOf(node) + 1).children,
    );
    parent.children[index] = element('div', { class: 'specimen' }, [{ ...node, meta: null }, result]);
    return SKIP;
  });
}
