import type { Matrix } from '../../engine/index.ts';
import { content, spoken, words, type Content } from '../../kit/display/text.ts';
import { h, type Part } from '../../kit/part.ts';
import { answerBlank } from '../answers/blank.ts';
import { asGrid, shapeOf } from '../answers/read.ts';
import { showGrid } from '../answers/show.ts';
import type { Problem } from './problem.ts';

export const paragraphs = (items: readonly Content[]): Part[] =>
  items.map((item) => h('div', { class: 'line' }, content(item)));

/** The fields of a problem are named part0, part1, … */
export function answerFields({ parts }: Problem<Matrix>): Part[] {
  return parts.map((part, i) => {
    const name = `part${i}`;
    if ('value' in part) return answerBlank(name, part.label, shapeOf(part.value), ' =');
    const options = part.options.map((option, value) =>
      h(
        'div',
        { class: 'option' },
        h('label', {}, h('input', { type: 'radio', name, value }), h('span', {}, words(option))),
      ),
    );
    return h('div', { role: 'radiogroup', 'aria-label': spoken(part.label) }, options);
  });
}

export const workedSolution = ({ parts, solution }: Problem<Matrix>): Part[] =>
  paragraphs([
    ...solution,
    [
      h('strong', {}, 'Answer: '),
      parts.map((part, i) => [
        i > 0 && ', ',
        'value' in part ? [part.label, ' = ', showGrid(asGrid(part.value))] : part.options[part.correct],
      ]),
    ],
  ]);
