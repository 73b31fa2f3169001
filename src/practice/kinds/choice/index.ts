import { field, PropError } from '../../../kit/fields.ts';
import { h, type Part } from '../../../kit/part.ts';
import { defineKind, type ViewContext } from '../../kind.ts';
import { fieldName, judge, pickedIn, type ChoiceSpec } from './judge.ts';

function option(spec: ChoiceSpec, { content, spoken, prose }: ViewContext['inner'][0], number: number): Part {
  const input = h('input', {
    type: spec.hasSeveral ? 'checkbox' : 'radio',
    name: fieldName(spec, number),
    value: number,
    'aria-label': spoken,
  });
  const [tone, word] = spec.correct?.includes(number) ? ['good', 'Yes. '] : ['bad', 'No. '];
  return h(
    'div',
    { class: 'option' },
    h('label', {}, input, h('span', {}, content)),
    spec.correct && h('p', { class: 'why' }, h('strong', { class: tone }, word), prose.why),
  );
}

export const Choice = defineKind<ChoiceSpec, object, { correct: boolean; why: string }>({
  folder: 'choice',
  props: () => ({}),
  inner: {
    name: 'Option',
    props: {
      correct: field.toggle(false, 'Marks a right option. With several, the student must tick them all.'),
      why: field.required(field.text('', 'Why it is right or wrong. It may hold maths.')),
    },
    prose: ['why'],
    key: ['correct', 'why'],
  },
  read({ inner }) {
    const correct = inner.flatMap((option, i) => (option.correct ? i + 1 : []));
    if (inner.length < 2 || correct.length === 0)
      throw new PropError(
        'it needs two or more options, and a right one. Write <Option correct why="…">…</Option>.',
      );
    return { count: inner.length, hasSeveral: correct.length > 1, correct };
  },
  seal: ({ count, hasSeveral }) => ({ count, hasSeveral }),
  view: (spec, { inner }) => ({
    answer: h(
      'fieldset',
      {},
      h('legend', {}, spec.hasSeveral ? 'Choose all that are true.' : 'Choose one.'),
      inner.map((tag, i) => option(spec, tag, i + 1)),
    ),
    key: h('p', { class: 'muted' }, 'The reason for each option is shown under it.'),
  }),
  judge,
  answerIn: (spec, fields, { innerWords }) =>
    pickedIn(spec, fields)
      .map((number) => innerWords[number - 1] || `Option ${number}`)
      .join('\n'),
  explain(spec, fields, _, { innerWords }) {
    const picked = pickedIn(spec, fields);
    const mistakes = innerWords.flatMap((words, i) => {
      const [isPicked, isCorrect] = [picked.includes(i + 1), spec.correct?.includes(i + 1)];
      if (isPicked) return isCorrect ? [] : `Chose: ${words}`;
      return isCorrect && spec.hasSeveral ? `Left out: ${words}` : [];
    });
    return { mistakes };
  },
});
