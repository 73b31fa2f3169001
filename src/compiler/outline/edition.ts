// Which version of a homework sheet a hand-in was written for.
import { createHash } from 'node:crypto';
import type { Nodes, Root } from 'mdast';
import { visit } from 'unist-util-visit';
import type { AnyKind } from '../../practice/kind.ts';
import { kindOf } from '../tree/exercise-tags.ts';
import { isElement, type Element } from '../tree/nodes.ts';

/** The props of an element that are no part of what is asked. Nothing, if the whole element is none. */
function unaskedProps(node: Element, { inner }: AnyKind): string[] | undefined {
  const kind = kindOf(node);
  if (kind) return ['points', 'number', 'title', ...(kind.unaskedProps ?? [])];
  if (node.name === inner?.name) return inner.key === 'whole' ? undefined : inner.key;
  return node.name === 'Solution' || node.name === 'Hint' ? undefined : ['number'];
}

/** The names, props and words in a node of an exercise that say what is asked. */
function asked(node: Nodes, kind: AnyKind): unknown[] {
  if (node.type === 'tex') return node.kind === 'comment' ? [] : [node.source.replace(/\\tag\{\d+\}/g, '')];
  if ('value' in node) return [node.value];
  const inside =
    'children' in node ? node.children.flatMap((child) => asked(child, kindOf(child) ?? kind)) : [];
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
    const kind = kindOf(node);
    if (kind) pieces.push(...asked(node, kind));
  });
  return createHash('sha256').update(pieces.join('').replace(/\s+/g, '')).digest('hex').slice(0, 12);
}
