import type { Matrix } from '../../engine/index.ts';
import { content, spoken, words, type Content } from '../../kit/display/text.ts';
import { h, type Part } from '../../kit/part.ts';
import { answerBlank } from '../answers/blank.ts';
import { judgeGrid } from '../answers/judge.ts';
import { asGrid, shapeOf } from '../answers/read.ts';
import { showGrid } from '../answers/show.ts';
import type { Verdict } from '../verdict.ts';
import type { Blank, Pick, Problem } from './problem.ts';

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

export function judgePart(part: Blank<Matrix> | Pick, typed: string): Verdict {
  if ('options' in part) {
    if (typed === '') return { state: 'open', message: 'Choose an answer first.' };
    return Number(typed) === part.correct
      ? { state: 'right' }
      : { state: 'wrong', message: part.help(Number(typed)), mistake: Number(typed) };
  }
  const { mistakes = [] } = part;
  const { state, message, mistake } = judgeGrid(
    typed,
    asGrid(part.value),
    mistakes.map(([value]) => asGrid(value)),
  );
  return {
    state,
    mistake,
    message: [part.label, state === 'right' ? ' is right.' : [': ', mistakes[mistake ?? -1]?.[1] ?? message]],
  };
}

export function judgeProblem({ parts }: Problem<Matrix>, typed: readonly string[]): Verdict {
  const verdicts = parts.map((part, i) => judgePart(part, typed[i]));
  const state =
    (['wrong', 'open'] as const).find((worst) => verdicts.some((verdict) => verdict.state === worst)) ??
    'right';
  return {
    state,
    message: state === 'right' ? undefined : paragraphs(verdicts.map(({ message }) => message)),
  };
}
