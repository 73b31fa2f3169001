// <Choice>: one option to pick, or several.
import { h } from '../../../kit/part.ts';
import { defineKind } from '../../kind.ts';
import { judge, type ChoiceSpec } from './judge.ts';
import {
  correctAmong,
  OPTION,
  optionList,
  pickedWords,
  wrongPicks,
  yesOrNo,
  type OptionProps,
} from './options.ts';

export const Choice = defineKind<ChoiceSpec, object, OptionProps>({
  folder: 'choice',
  props: () => ({}),
  inner: OPTION,
  read({ inner }) {
    const correct = correctAmong(inner);
    return { count: inner.length, hasSeveral: correct.length > 1, correct };
  },
  seal: ({ count, hasSeveral }) => ({ count, hasSeveral }),
  view({ correct, ...spec }, { inner }) {
    return {
      answer: optionList(spec, inner, correct && ((number) => yesOrNo(correct.includes(number)))),
      key: h('p', { class: 'muted' }, 'The reason for each option is shown under it.'),
    };
  },
  judge,
  answerIn: (spec, fields, { innerWords }) => pickedWords(spec, fields, innerWords).join('\n'),
  explain: (spec, fields, _, { innerWords }) => ({ mistakes: wrongPicks(spec, fields, innerWords) }),
});
