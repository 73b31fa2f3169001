// The options of a <Choice>, or of a part that is a choice.
import { field, PropError } from '../../../kit/fields.ts';
import { h, type Child, type Part } from '../../../kit/part.ts';
import type { InnerTag, InnerView } from '../../kind.ts';
import { fieldName, pickedIn, type ChoiceSpec } from './judge.ts';
import type { FormFields } from '../../progress/record.ts';

export interface OptionProps {
  correct: boolean;
  why: string;
}

export const OPTION: InnerTag<unknown, OptionProps> = {
  name: 'Option',
  props: {
    correct: field.toggle(false, 'Marks a right option. With several, the student must tick them all.'),
    why: field.required(field.text('', 'Why it is right or wrong. It may hold maths.')),
  },
  prose: ['why'],
  key: ['correct', 'why'],
};

/** The right ones, counted from 1. */
export function correctAmong(options: readonly OptionProps[]): number[] {
  const correct = options.flatMap((option, i) => (option.correct ? i + 1 : []));
  if (options.length < 2 || correct.length === 0)
    throw new PropError(
      'it needs two or more options, and a right one. Write <Option correct why="…">…</Option>.',
    );
  return correct;
}

export const yesOrNo = (isCorrect: boolean): Part =>
  h('strong', { class: isCorrect ? 'good' : 'bad' }, isCorrect ? 'Yes. ' : 'No. ');

/** `verdictOn` says yes or no to an option. A sealed page has none, and no reasons. */
export function optionList(
  spec: ChoiceSpec,
  options: readonly InnerView[],
  verdictOn?: (number: number) => Child,
): Part {
  const items = options.map(({ label, prose }, i) => {
    const input = h('input', {
      type: spec.hasSeveral ? 'checkbox' : 'radio',
      name: fieldName(spec, i + 1),
      value: i + 1,
    });
    return h(
      'div',
      { class: 'option' },
      h('label', {}, input, label),
      verdictOn && h('p', { class: 'why' }, verdictOn(i + 1), prose.why),
    );
  });
  return h(
    'fieldset',
    {},
    h('legend', {}, spec.hasSeveral ? 'Choose all that are true.' : 'Choose one.'),
    items,
  );
}

/** For the instructor's report, from the words of each option. */
export const pickedWords = (spec: ChoiceSpec, fields: FormFields, words: readonly string[]): string[] =>
  pickedIn(spec, fields).map((number) => words[number - 1] || `Option ${number}`);

export function wrongPicks(spec: ChoiceSpec, fields: FormFields, words: readonly string[]): string[] {
  const picked = pickedIn(spec, fields);
  return words.flatMap((option, i) => {
    const [isPicked, isCorrect] = [picked.includes(i + 1), spec.correct?.includes(i + 1)];
    if (isPicked) return isCorrect ? [] : `Chose: ${option}`;
    return isCorrect && spec.hasSeveral ? `Left out: ${option}` : [];
  });
}
