// <Drill>: a problem that a course's code makes from a seed.
import { spokenContent } from '../../../kit/display/text.ts';
import { field } from '../../../kit/fields.ts';
import { h } from '../../../kit/part.ts';
import { makeProblem } from '../../drills/problem.ts';
import { seedControls, seedProp } from '../../drills/seed.ts';
import { answerFields, paragraphs, workedSolution } from '../../drills/view.ts';
import { defineKind } from '../../kind.ts';
import { judge, judgePart, problemOf, typedIn, type DrillSpec } from './judge.ts';

export const Drill = defineKind<DrillSpec, { kind: string; seed: number; partial: boolean }>({
  folder: 'drill',
  async props({ drills }) {
    const titles = Object.fromEntries((await drills.all()).map(([name, { title }]) => [name, title]));
    return {
      kind: field.required(field.choice('', titles, 'What to practise.')),
      seed: seedProp(),
      partial: field.toggle(false, 'Gives each part that is right its share of the points.'),
    };
  },
  unaskedProps: ['seed', 'partial'],
  uses: (prop) => [`drills/${prop('kind')}`],
  read: ({ props: { id, kind, seed, partial }, phase }) => ({
    drill: kind,
    seed,
    isPartial: partial || undefined,
    homeworkId: phase && id,
  }),
  // The browser makes the problem, so there is no key to take out. The page only refrains from judging.
  seal: (spec) => ({ ...spec, isSealed: true }),
  async view(spec, { course }) {
    const drill = await course.drills.load(spec.drill);
    const problem = spec.homeworkId === undefined && makeProblem(drill, spec.seed);
    return {
      title: drill.title,
      answer: [
        h('div', { 'data-question': true, 'aria-live': 'polite' }, problem && paragraphs(problem.question)),
        h('div', { 'data-fields': true }, problem && answerFields(problem)),
        spec.isSealed && h('div', { class: 'reading scroll' }),
      ],
      buttons: problem && seedControls(spec.seed),
      key: h('div', { 'data-worked': true }, problem && workedSolution(problem)),
    };
  },
  judge,
  async answerIn(spec, fields, context) {
    const problem = await problemOf(spec, fields, context);
    const typed = typedIn(problem, fields);
    if (typed.every((text) => text.trim() === '')) return '';
    const lines = problem.parts.map((part, i) => {
      const answer = 'options' in part && typed[i] ? spokenContent(part.options[Number(typed[i])]) : typed[i];
      return `${spokenContent(part.label)}: ${answer}`;
    });
    return lines.join('\n');
  },
  async explain(spec, fields, _, context) {
    const problem = await problemOf(spec, fields, context);
    const missed = typedIn(problem, fields)
      .map((text, i) => judgePart(problem.parts[i], text))
      .filter(({ state }) => state !== 'right');
    const remark = [...missed.map(({ message }) => message), 'The problem:', ...problem.question];
    return {
      remark: remark.map(spokenContent).join(' '),
      mistakes: missed.flatMap(({ mistake, message }) =>
        mistake === undefined ? [] : spokenContent(message),
      ),
    };
  },
});
