import { content, spoken, words, type Content } from '../../kit/display/text.ts';
import { h, type Part } from '../../kit/part.ts';
import { judgeGrid, shapeOf, showGrid } from '../answers/judge.ts';
import type { Verdict } from '../verdict.ts';
import type { Blank, Pick, Problem } from './drill.ts';

export const paragraphs = (items: readonly Content[]): Part[] =>
  items.map((item) => h('div', { class: 'line' }, content(item)));

/** The fields of a problem are named part0, part1, … */
export function answerFields({ parts }: Problem): Part[] {
  return parts.map((part, i) => {
    const name = `part${i}`;
    if ('value' in part) {
      const input = h('input', {
        type: 'text',
        name,
        autocomplete: 'off',
        autocapitalize: 'off',
        spellcheck: 'false',
      });
      return h(
        'label',
        { class: 'blank' },
        h('span', {}, words(part.label), ' ='),
        input,
        h('small', {}, shapeOf(part.value)),
      );
    }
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

export const workedSolution = ({ parts, solution }: Problem): Part[] =>
  paragraphs([
    ...solution,
    [
      h('strong', {}, 'Answer: '),
      parts.map((part, i) => [
        i > 0 && ', ',
        'value' in part ? [part.label, ' = ', showGrid(part.value)] : part.options[part.correct],
      ]),
    ],
  ]);

function judgePart(part: Blank | Pick, typed: string): Verdict {
  if ('options' in part) {
    if (typed === '') return { state: 'open', message: 'Choose an answer first.' };
    return Number(typed) === part.correct
      ? { state: 'right' }
      : { state: 'wrong', message: part.help(Number(typed)) };
  }
  const { mistakes = [] } = part;
  const {
    state,
    message,
    mistake = -1,
  } = judgeGrid(
    typed,
    part.value,
    mistakes.map(([value]) => value),
  );
  return {
    state,
    message: [part.label, state === 'right' ? ' is right.' : [': ', mistakes[mistake]?.[1] ?? message]],
  };
}

export function judgeProblem({ parts }: Problem, typed: readonly string[]): Verdict {
  const verdicts = parts.map((part, i) => judgePart(part, typed[i]));
  const state =
    (['wrong', 'open'] as const).find((worst) => verdicts.some((verdict) => verdict.state === worst)) ??
    'right';
  return {
    state,
    message: state === 'right' ? undefined : paragraphs(verdicts.map(({ message }) => message)),
  };
}
