import type { Root } from 'mdast';
import { SKIP } from 'unist-util-visit';
import { element } from '../tree/nodes.ts';
import { parse } from '../parse/parse.ts';
import { Faults, lineOf } from '../tree/faults.ts';

/** A code block marked "mdx live" is shown with what it makes, so that an example cannot go stale. */
export function expandExamples(tree: Root, faults: Faults): void {
  faults.visit(tree, 'code', (node, index = 0, parent) => {
    if (node.meta !== 'live' || !parent) return;
    const result = element(
      'div',
      { class: 'specimen-result' },
      parse(node.value, faults, lineOf(node) + 1).children,
    );
    parent.children[index] = element('div', { class: 'specimen' }, [{ ...node, meta: null }, result]);
    return SKIP;
  });
}
