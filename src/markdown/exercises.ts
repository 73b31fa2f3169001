import type { Root, RootContent } from 'mdast';
import { visit } from './faults.ts';
import { childrenNamed, element, isElement, setText, textOf, type Element } from './nodes.ts';
import { EXERCISES } from './outline.ts';
import { parsePhrase } from './parse.ts';
import { lineOf } from './problem.ts';
import type { Scope } from './scope.ts';

/** The parts of an exercise, and the slot that each is shown in. */
const SLOTS = { Option: 'options', Mistake: 'mistakes', Hint: 'hints', Solution: 'solution' };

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

/** A mistake checks itself against its exercise's `value` and `variable`, which it gets as `answer` and `variable`. */
function tellOfAnswer(mistake: Element, exercise: Element): void {
  for (const item of exercise.attributes) {
    if ('name' in item && item.name === 'value')
      mistake.attributes.push({ ...structuredClone(item), name: 'answer' });
    if ('name' in item && item.name === 'variable') mistake.attributes.push(structuredClone(item));
  }
  if (exercise.name === 'Formula') setText(mistake, 'isFormula', 'true');
}

/** Sorts the children of each exercise into the slots of its component. */
export function arrangeExercises(tree: Root, scope: Scope): void {
  visit(tree, (node) => {
    if (!isElement(node) || !EXERCISES.includes(node.name ?? '') || !textOf(node, 'source')) return;
    let children = node.children as RootContent[];
    if (node.name === 'Choice') prepareChoice(node, scope);
    for (const mistake of childrenNamed(node, 'Mistake')) tellOfAnswer(mistake, node);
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
