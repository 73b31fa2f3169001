import type { Root, RootContent } from 'mdast';
import { visit } from 'unist-util-visit';
import { kindOf } from '../tree/exercise-tags.ts';
import { isElement, textOf } from '../tree/nodes.ts';
import type { Scope } from './scope.ts';

/** Takes what homework may not show yet out of the tree, so that no later pass publishes its words, images or files. */
export function sealHomework(tree: Root, { phase }: Scope): void {
  if (!phase || phase === 'open') return;
  visit(tree, (node, index = 0, parent) => {
    if (!isElement(node) || !parent) return;
    const isSolution =
      node.name === 'Solution' ||
      (node.name === 'Deeper' && /^(solution|answer)s?$/i.test(textOf(node, 'title') ?? ''));
    const inner = kindOf(parent)?.inner;
    const isKey = phase === 'sealed' && node.name === inner?.name && inner.key === 'whole';
    if (!isSolution && !isKey) return;
    (parent.children as RootContent[]).splice(index, 1);
    return index;
  });
}
