import type { Root } from 'mdast';
import { SKIP, visit } from 'unist-util-visit';
import { element, isElement, text } from '../tree/nodes.ts';

/** A longer formula than this must stay free to break across lines. */
const SHORT = 24;

/** Browsers break a line after a formula or a button even if a comma follows. Tie the two together. */
export function tiePunctuation(tree: Root): void {
  visit(tree, (node, index = 0, parent) => {
    const after = parent?.children[index + 1];
    const stop = after?.type === 'text' && /^[.,;:?!)]+/.exec(after.value)?.[0];
    if (!parent || !stop) return;
    const isShortMaths =
      node.type === 'tex' &&
      (node.kind === 'inline' || node.source.startsWith('\\var{')) &&
      node.source.replace(/\\var\{[^{}]*\}/g, '−000').replace(/\\pt\{\d+\}|\\\w+|[\s{}_^]/g, '').length <=
        SHORT;
    if (!isShortMaths && !(isElement(node) && ['Try', 'Term'].includes(node.name ?? ''))) return;
    after.value = after.value.slice(stop.length);
    parent.children[index] = element('span', { class: 'tied' }, [
      node as Root['children'][number],
      text(stop),
    ]);
    return SKIP;
  });
}
