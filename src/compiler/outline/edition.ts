// Which version of a homework sheet a hand-in was written for.
import { createHash } from 'node:crypto';
import type { Nodes, Root } from 'mdast';
import { visit } from 'unist-util-visit';
import type { AnyKind } from '../../practice/kind.ts';
import { innerTagsOf, kindOf, KINDS } from '../tree/exercise-tags.ts';
import { isElement, type Element } from '../tree/nodes.ts';

/** A page's own component under the name of one of the first kinds has always been in the hash, and so must stay in it. */
const kindIn = (node: Nodes): AnyKind | undefined =>
  isElement(node) && node.name !== 'Question' ? KINDS.get(node.name ?? '') : kindOf(node);

/** The props of an element that are no part of what is asked. Nothing, if the whole element is none. */
function unaskedProps(node: Element, around: AnyKind): string[] | undefined {
  const kind = kindIn(node);
  if (kind) return ['points', 'number', 'title', ...(kind.unaskedProps ?? [])];
  const inner = innerTagsOf(around).find(({ name }) => name === node.name);
  if (inner) return inner.key === 'whole' ? undefined : inner.key;
  return node.name === 'Solution' || node.name === 'Hint' ? undefined : ['number'];
}

/** The names, props and words in a node of an exercise that say what is asked. */
function asked(node: Nodes, kind: AnyKind): unknown[] {
  if (node.type === 'tex') return node.kind === 'comment' ? [] : [node.source.replace(/\\tag\{\d+\}/g, '')];
  if ('value' in node) return [node.value];
  const inside =
    'children' in node ? node.children.flatMap((child) => asked(child, kindIn(child) ?? kind)) : [];
  if (!isElement(node)) return inside;
  const unasked = unaskedProps(node, kind);
  if (!unasked) return [];
  const props = node.attributes.flatMap((item) =>
    'name' in item && !unasked.includes(item.name) ? [item.name, Object(item.value).value ?? item.value] : [],
  );
  return [node.name, ...props, ...inside];
}

/** A hash of what the exercises ask. It leaves out their keys, so it gives none away, and a key can be corrected. */
export function editionOf(tree: Root): string {
  const pieces: unknown[] = [];
  visit(tree, (node) => {
    const kind = kindIn(node);
    if (kind) pieces.push(...asked(node, kind));
  });
  return createHash('sha256').update(pieces.join('').replace(/\s+/g, '')).digest('hex').slice(0, 12);
}
