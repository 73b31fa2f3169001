import type { Root, RootContent } from 'mdast';
import { SKIP } from 'unist-util-visit';
import { element } from '../tree/nodes.ts';
import { parse } from '../parse/parse.ts';
import { Faults, lineOf } from '../tree/faults.ts';

/** A code block marked "mdx live" is shown with what it makes, so that an example cannot go stale. */
export function expandExamples(tree: Root, faults: Faults): void {
  const scripts: RootContent[] = [];
  faults.visit(tree, 'code', (node, index = 0, parent) => {
    if (node.meta !== 'live' || !parent) return;
    const { children } = parse(node.value, faults, lineOf(node) + 1);
    scripts.push(...children.filter(({ type }) => type === 'mdxjsEsm'));
    const result = element(
      'div',
      { class: 'specimen-result' },
      children.filter(({ type }) => type !== 'mdxjsEsm'),
    );
    parent.children[index] = element('div', { class: 'specimen' }, [{ ...node, meta: null }, result]);
    return SKIP;
  });
  // An example's imports and exports are the page's.
  tree.children.push(...scripts);
}
