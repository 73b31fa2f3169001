import type { Root } from 'mdast';
import { SKIP, visit } from 'unist-util-visit';
import { figureOf, isElement } from '../tree/nodes.ts';
import { type Vocabulary } from './outline.ts';
import { kindOf } from '../tree/exercise-tags.ts';

/** What each thing is taken to cost, in seconds. A word is read at 180 a minute. */
const SECONDS = { word: 1 / 3, inline: 1, display: 15, figure: 60, prediction: 20 };

/** The minutes that a lesson's core path takes, without its exercises and what is folded away. */
export function readingMinutes(tree: Root, { figures }: Vocabulary): number {
  let seconds = 0;
  visit(tree, (node) => {
    if (node.type === 'text') seconds += SECONDS.word * (node.value.match(/\p{L}+/gu)?.length ?? 0);
    else if (node.type === 'code') seconds += SECONDS.display;
    else if (node.type === 'tex' && (node.kind === 'inline' || node.kind === 'display'))
      seconds += SECONDS[node.kind];
    else if (isElement(node)) {
      if (kindOf(node) || node.name === 'Deeper') return SKIP;
      seconds += figureOf(node, figures) ? SECONDS.figure : node.name === 'Predict' ? SECONDS.prediction : 0;
    }
  });
  return Math.max(1, Math.round(seconds / 60));
}
