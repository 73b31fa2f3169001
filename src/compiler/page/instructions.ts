// Marks the sentences that tell a reader to drag or press something, so that a handout can leave them out.
import type { Nodes, PhrasingContent, Root } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { SKIP, visit } from 'unist-util-visit';
import { element, isElement } from '../tree/nodes.ts';
import { kindOf } from '../tree/exercise-tags.ts';

const order = (verbs: string): RegExp =>
  new RegExp(`^\\s*((now|then|next|first|or|also|finally),? )?(${verbs})\\b`, 'i');
const IN_PROSE = order('drag|press|tap|click|untick|tick');
const IN_CAPTION = order(
  'drag|press|tap|click|untick|tick|move|slide|pull|switch|play|reset|point at|step through',
);

function sentencesOf(phrase: PhrasingContent[]): PhrasingContent[][] {
  const sentences: PhrasingContent[][] = [[]];
  for (const node of phrase) {
    const pieces = node.type === 'text' ? node.value.split(/(?<=[.?!]\s)(?=\s*(?:\p{Lu}|$))/u) : [];
    pieces.forEach((value, i) => {
      if (i > 0) sentences.push([]);
      sentences[sentences.length - 1].push({ type: 'text', value });
    });
    if (pieces.length === 0) sentences[sentences.length - 1].push(node);
    else if (/[.?!]\s+$/.test(pieces[pieces.length - 1])) sentences.push([]);
  }
  return sentences;
}

function mark(phrase: PhrasingContent[], isCaption: boolean): PhrasingContent[] {
  let follows = false;
  const marked = sentencesOf(phrase).flatMap((sentence) => {
    const words = toString(sentence);
    const setsFigure = sentence.some((node) => isElement(node) && node.name === 'Try');
    // What asks about the outcome goes with the instruction.
    const isOrder = isCaption
      ? IN_CAPTION.test(words) || setsFigure || (follows && /^\s*Watch\b|\?\s*$/.test(words))
      : IN_PROSE.test(words);
    follows ||= isOrder;
    return isOrder ? [element('span', { class: 'on-screen' }, sentence)] : sentence;
  });
  return follows ? marked : phrase;
}

export function markInstructions(tree: Root): void {
  visit(tree, (node, _, parent) => {
    if (kindOf(node) || (isElement(node) && node.name === 'Predict')) return SKIP;
    const isFigure = (other: Nodes | undefined = parent): boolean =>
      !!other && isElement(other) && other.name === 'LiveFigure';
    if (node.type === 'paragraph') node.children = mark(node.children, isFigure());
    else if (isElement(node) && isFigure(node) && node.children.some(({ type }) => type === 'text'))
      node.children = mark(node.children as PhrasingContent[], true) as never;
  });
}
