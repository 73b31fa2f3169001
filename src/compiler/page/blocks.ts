import type { Paragraph, PhrasingContent, Root, RootContent } from 'mdast';
import { SKIP, visit } from 'unist-util-visit';
import { element, isElement } from '../tree/nodes.ts';
import { declaredNames } from '../tree/script-names.ts';
import type { Scope } from './scope.ts';

const INLINE = ['Try', 'Exact', 'Missing'];
/** A lesson's own component of one of these names may stand in a sentence, as it could before they were taken. */
const NEWER = ['Question', 'Part', 'Plot'];

/** A block component is never inside a paragraph, even with no blank line round it. A wide table scrolls. */
export function arrangeBlocks(tree: Root, { course }: Scope): void {
  const blocks = new Set([...course.settings.components, ...course.vocabulary.figures.keys(), 'Glossary']);
  const declared = declaredNames(tree);
  for (const name of [...INLINE, ...NEWER.filter((tag) => declared.has(tag))]) blocks.delete(name);
  const isBlock = (node: PhrasingContent): boolean => isElement(node) && blocks.has(node.name ?? '');
  const isEmpty = (node: RootContent): boolean =>
    node.type === 'paragraph' &&
    node.children.every((child) => child.type === 'text' && child.value.trim() === '');

  visit(tree, 'paragraph', (node, index = 0, parent) => {
    if (!parent || !node.children.some(isBlock)) return;
    let current: Paragraph = { ...node, children: [] };
    const pieces: RootContent[] = [current];
    for (const child of node.children) {
      if (isBlock(child)) pieces.push(child, (current = { ...node, children: [] }));
      else current.children.push(child);
    }
    (parent.children as RootContent[]).splice(index, 1, ...pieces.filter((piece) => !isEmpty(piece)));
    return index;
  });
  visit(tree, 'table', (node, index = 0, parent) => {
    if (parent) parent.children[index] = element('div', { class: 'scroll table' }, [node]);
    return SKIP;
  });
}
