// <Exercise>: an open question. Homework gives it a box to write in, and it is marked by hand.
import { field, PropError } from '../../../kit/fields.ts';
import { h } from '../../../kit/part.ts';
import { defineKind } from '../../kind.ts';
import { NOT_JUDGED } from '../../verdict.ts';

export const Exercise = defineKind<object, { id: string }>({
  folder: 'open',
  props: () => ({ id: field.text('', 'A name for \\ref and links, unique in the course.') }),
  isUnmarked: () => true,
  read({ props, phase }) {
    if (phase && !props.id)
      throw new PropError('in homework it needs an id, under which its answer is handed in. Add id="…".');
    return {};
  },
  seal: (spec) => spec,
  view(_, { phase, number }) {
    const box = { class: 'essay', name: 'answer', rows: 6, 'aria-label': `Answer to exercise ${number}` };
    return { answer: phase && h('div', { class: 'blank' }, h('textarea', box)) };
  },
  judge: () => NOT_JUDGED,
  answerIn: (_, { answer = '' }) => answer,
});
