import { words } from '../../kit/display/text.ts';
import { h, type Part } from '../../kit/part.ts';
import { LARGEST_SEED, type Problem } from './drill.ts';
import { DRILL_TITLES, makeProblem, type DrillKind } from './index.ts';
import { paragraphs, workedSolution } from './view.ts';

export interface Worksheet {
  seed: number;
  /** How many problems of each kind. */
  each: number;
  kinds: readonly DrillKind[];
}

export const MOST_OF_EACH = 10;
export const FIRST_WORKSHEET: Worksheet = {
  seed: 1,
  each: 1,
  kinds: Object.keys(DRILL_TITLES) as DrillKind[],
};

const answerSpace = ({ parts }: Problem): Part[] =>
  parts.map((part) =>
    'value' in part
      ? h('div', { class: 'answer-space', style: `--rows:${part.value.length}` }, words(part.label), ' =')
      : h(
          'div',
          { class: 'answer-choices' },
          part.options.map((option) => h('span', {}, words(option))),
        ),
  );

/** The problems, and then their key. Each names its own seed, which gives the same problem in a lesson's drill. */
export function worksheet({ seed, each, kinds }: Worksheet): Part[] {
  const items = kinds
    .flatMap((kind) => new Array<DrillKind>(each).fill(kind))
    .map((kind, i) => {
      const own = (seed * 100 + i) % (LARGEST_SEED + 1);
      return { title: `${i + 1}. ${DRILL_TITLES[kind]} `, own, problem: makeProblem(kind, own) };
    });
  const section = (name: string, title: string, body: (problem: Problem) => Part[]): Part =>
    h(
      'section',
      { class: name },
      h('h2', {}, `${title}, seed ${seed}`),
      items.map((item) =>
        h(
          'div',
          { class: 'problem' },
          h('h3', {}, item.title, h('small', {}, `seed ${item.own}`)),
          body(item.problem),
        ),
      ),
    );
  return [
    section('problems', 'Worksheet', (problem) => [
      ...paragraphs(problem.question),
      h('div', { class: 'answer-spaces' }, answerSpace(problem)),
    ]),
    section('key', 'Key', workedSolution),
  ];
}
