// What a homework page may show today, and which version of the sheet it is.
import { createHash } from 'node:crypto';
import type { Nodes, Root, RootContent } from 'mdast';
import { visit } from './faults.ts';
import type { FrontMatter } from './front-matter.ts';
import { isElement, setText, textOf } from './nodes.ts';
import { EXERCISES } from './outline.ts';
import type { Scope } from './scope.ts';

/** A `sealed` page holds no key. An `instant` one marks, and holds no written solution. An `open` one holds all. */
export type Stage = 'sealed' | 'instant' | 'open';

export function stageAt({ homework }: FrontMatter, now: string): Stage | undefined {
  if (!homework) return undefined;
  if (homework.solutions && homework.solutions <= now) return 'open';
  return homework.feedback === 'instant' ? 'instant' : 'sealed';
}

export const isExercise = (node: Nodes): boolean => isElement(node) && EXERCISES.includes(node.name ?? '');

/** Takes out what is not to be seen yet, before anything is made of it, and tells the exercises the stage. */
export function sealHomework(tree: Root, { stage, fail }: Scope): void {
  if (!stage) return;
  visit(tree, (node, index = 0, parent) => {
    if (!isElement(node) || !parent) return;
    const isSolution =
      node.name === 'Solution' ||
      (node.name === 'Deeper' && /^(solution|answer)s?$/i.test(textOf(node, 'title') ?? ''));
    if ((isSolution && stage !== 'open') || (node.name === 'Mistake' && stage === 'sealed')) {
      (parent.children as RootContent[]).splice(index, 1);
      return index;
    }
    if (!textOf(node, 'source') || !(isExercise(node) || node.name === 'Option')) return;
    setText(node, 'stage', stage);
    if (node.name === 'Option' && stage === 'sealed' && textOf(node, 'why')) setText(node, 'why', 'Sealed.');
    if (node.name === 'Exercise' && !textOf(node, 'id'))
      fail(node, 'an <Exercise> in homework needs an id, under which its answer is handed in. Add id="…".');
  });
}

const NOT_ASKED = ['Solution', 'Mistake', 'Hint'];
const NOT_SHOWN = ['value', 'correct', 'why', 'points', 'number', 'seed', 'title'];

/** It follows what the exercises ask, and not their keys. So it tells nothing, and a key can be corrected. */
export function editionOf(tree: Root): string {
  const asked = (node: Nodes): unknown => {
    if (isElement(node) && NOT_ASKED.includes(node.name ?? '')) return [];
    const isKey = (name: string): boolean =>
      (isExercise(node) || (isElement(node) && node.name === 'Option') ? NOT_SHOWN : ['number']).includes(
        name,
      );
    const props = isElement(node)
      ? [
          node.name,
          node.attributes.flatMap((item) =>
            'name' in item && !isKey(item.name) ? [item.name, Object(item.value).value ?? item.value] : [],
          ),
        ]
      : [];
    const own =
      node.type === 'tex'
        ? node.kind === 'comment'
          ? ''
          : node.source.replace(/\\tag\{\d+\}/g, '')
        : 'value' in node
          ? node.value
          : '';
    return [props, own, 'children' in node ? node.children.map(asked) : []];
  };
  const exercises: unknown[] = [];
  visit(tree, (node) => void (isExercise(node) && exercises.push(asked(node))));
  return createHash('sha256')
    .update(exercises.flat(Infinity).join('').replace(/\s+/g, ''))
    .digest('hex')
    .slice(0, 12);
}
