import type { Root, RootContent } from 'mdast';
import { visit } from 'unist-util-visit';
import { element, isElement, setText, textOf, type Element } from './nodes.ts';
import { EXERCISES } from './outline.ts';
import { parsePhrase } from './parse.ts';
import { lineOf } from './problem.ts';
import type { Scope } from './scope.ts';

/** The parts of an exercise, and the slot that each is shown in. */
const SLOTS = { Option: 'options', Mistake: 'mistakes', Hint: 'hints', Solution: 'solution' };

const childrenNamed = (node: Element, name: string): Element[] =>
  (node.children as RootContent[]).filter((child) => isElement(child) && child.name === name) as Element[];

function prepareChoice(node: Element, { lesson, fail }: Scope): void {
  const options = childrenNamed(node, 'Option');
  const isCorrect = (option: Element): boolean =>
    option.attributes.some(
      (item) => 'name' in item && item.name === 'correct' && Object(item.value).value !== 'false',
    );
  const correct = options.filter(isCorrect).length;
  if (options.length < 2 || correct === 0)
    fail(
      node,
      '<Choice> needs two or more options, and a right one. Write <Option correct why="…">…</Option>.',
    );
  for (const part of correct > 1 ? [node, ...options] : []) setText(part, 'several', 'true');
  options.forEach((option, i) => {
    setText(option, 'number', String(i + 1));
    const [only] = option.children;
    const label =
      only?.type === 'paragraph' && option.children.length === 1 ? only.children : option.children;
    const reason = element(
      'Fragment',
      { slot: 'reason' },
      parsePhrase(textOf(option, 'why') ?? '', lesson.file, lineOf(option)),
    );
    (option.children as RootContent[]) = [...label, reason];
  });
}

/** Sorts the children of each exercise into the slots of its component. */
export function arrangeExercises(tree: Root, scope: Scope): void {
  visit(tree, (node) => {
    if (!isElement(node) || !EXERCISES.includes(node.name ?? '')) return;
    let children = node.children as RootContent[];
    if (node.name === 'Choice') prepareChoice(node, scope);
    if (node.name === 'Construct') {
      const figure =
        childrenNamed(node, 'LiveFigure')[0] ??
        scope.fail(node, '<Construct> has nothing to drag. Put a figure inside it.');
      setText(node, 'figure', textOf(figure, 'figure'));
    }
    if (node.name === 'CodeCell') {
      const starter = children.find((child) => child.type === 'code');
      setText(node, 'code', starter?.value);
      children = children.filter((child) => child !== starter);
    }
    for (const [name, slot] of Object.entries(SLOTS)) {
      const parts: RootContent[] = childrenNamed(node, name);
      if (parts.length > 0)
        children = [
          ...children.filter((child) => !parts.includes(child)),
          element('Fragment', { slot }, parts),
        ];
    }
    (node.children as RootContent[]) = children;
  });
}
