import type { Root, RootContent } from 'mdast';
import { visit } from 'unist-util-visit';
import { isKey, isSolution } from '../tree/exercise-tags.ts';
import { isElement } from '../tree/nodes.ts';
import type { Scope } from './scope.ts';

/** Takes what homework may not show yet out of the tree, so that no later pass publishes its words, images or files. */
export function sealHomework(tree: Root, { phase }: Scope): void {
  if (!phase || phase === 'open') return;
  visit(tree, (node, index = 0, parent) => {
    if (!isElement(node) || !parent) return;
    if (!isSolution(node) && !(phase === 'sealed' && isKey(node, parent))) return;
    (parent.children as RootContent[]).splice(index, 1);
    return index;
  });
}
