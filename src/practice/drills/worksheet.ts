import drills from 'virtual:splinebook/drills';
import type { Matrix } from '../../engine/index.ts';
import { words } from '../../kit/display/text.ts';
import { h, type Part } from '../../kit/part.ts';
import { LARGEST_SEED, makeProblem, type Drill, type Problem } from './problem.ts';
import { paragraphs, workedSolution } from './view.ts';

/** A <Question> of a lesson. The sheet only leaves a place for it, which the page fills. */
export interface LessonQuestion {
  id: string;
  title: string;
}

export interface Worksheet {
  seed: number;
  /** How many problems of each kind. */
  each: number;
  kinds: readonly (Drill | LessonQuestion)[];
  /** How many different sheets, with seeds that count up from `seed`. */
  sheets?: number;
  /** A `private` key is only shown to the author, and a `withheld` one is what students get of it. */
  key?: 'public' | 'private' | 'withheld';
}

export const MOST_OF_EACH = 10;
export const MOST_SHEETS = 100;
export const FIRST_WORKSHEET = { seed: 1, each: 1, sheets: 1 };

/** Every drill by its name, in the order of the worksheet. */
export async function drillsInOrder(): Promise<[string, Drill][]> {
  const place = ([, { order = Number.MAX_SAFE_INTEGER }]: [string, Drill]): number => order;
  return (await drills.all()).sort((a, b) => place(a) - place(b));
}

const answerSpace = ({ parts }: Problem<Matrix>): Part[] =>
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
function oneSheet({ seed, each, kinds, key = 'public' }: Worksheet): Part[] {
  const items = kinds
    .flatMap((kind) => new Array<Drill | LessonQuestion>(each).fill(kind))
    .map((kind, i) => {
      // A question's variants repeat, so its seeds go up by a prime from sheet to sheet.
      // No lesson's drill takes a seed above the largest, so none gives a private key away.
      const problemSeed =
        ((seed * ('make' in kind ? 100 : 101) + i) % (LARGEST_SEED + 1)) +
        (key === 'public' ? 0 : LARGEST_SEED + 1);
      return {
        title: `${i + 1}. ${kind.title} `,
        problemSeed,
        problem: 'make' in kind ? makeProblem(kind, problemSeed) : kind,
      };
    });
  const section = (name: string, title: string, body: (problem: Problem<Matrix>) => Part[]): Part =>
    h(
      'section',
      { class: name },
      h('h2', {}, `${title}, seed ${seed}`),
      name === 'problems' && h('p', { class: 'name-line' }, h('span', {}, 'Name'), h('span', {}, 'Date')),
      items.map((item) =>
        h(
          'div',
          { class: 'problem' },
          h('h3', {}, item.title, key === 'public' && h('small', {}, `seed ${item.problemSeed}`)),
          'id' in item.problem
            ? h('div', { 'data-lesson-question': item.problem.id, 'data-seed': item.problemSeed })
            : body(item.problem),
        ),
      ),
    );
  return [
    section('problems', 'Worksheet', (problem) => [
      ...paragraphs(problem.question),
      h('div', { class: 'answer-spaces' }, answerSpace(problem)),
    ]),
    ...(key === 'withheld' ? [] : [section('key', 'Key', workedSolution)]),
  ];
}

/** All the sheets, and then all their keys. */
export function worksheet(settings: Worksheet): Part[] {
  const made = Array.from({ length: settings.sheets ?? 1 }, (_, i) =>
    oneSheet({ ...settings, seed: settings.seed + i }),
  );
  return [...made.map(([problems]) => problems), ...made.flatMap(([, key]) => key ?? [])];
}
