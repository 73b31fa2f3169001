// <Question>: parts that each earn their own points, with numbers that may vary.
import { spokenContent } from '../../../kit/display/text.ts';
import { field, type Field } from '../../../kit/fields.ts';
import { variablesOf } from '../../answers/judge.ts';
import { isName, NAME_RULE, TOLERANCE, valueField, VARIABLES } from '../../answers/props.ts';
import { asReference } from '../../answers/wanted.ts';
import { seedProp } from '../../drills/seed.ts';
import { seedFor } from '../../homework/student.ts';
import { defineKind, type InnerTag } from '../../kind.ts';
import { OPTION, pickedWords, wrongPicks } from '../choice/options.ts';
import { MISTAKE } from '../typed/index.ts';
import { isBlankIn, judge, textIn, type QuestionJudgement } from './judge.ts';
import { readParts, type PartProps } from './read.ts';
import { rollVariants, type Vary } from './roll.ts';
import { rightScopes } from './scope.ts';
import { settingOf } from './settings.ts';
import { isTyped, labelOf, variantAt, variantOf, type QuestionSpec, type VariantKey } from './spec.ts';
import { withValuesSet } from './tidy.ts';
import { view } from './view.ts';

interface Props {
  vary?: Vary;
  variants: number;
  seed: number;
  points?: number;
}

const POINTS = { min: 0, max: 1000 };

const VARY: Field<Vary | undefined> = {
  initial: undefined,
  about: 'Gives the variables of one variant, by name. If it gives nothing, it is asked again.',
  expects: 'a function of the dice, such as {(dice) => ({ a: dice.between(2, 9) })}',
  accepts: (value) => typeof value === 'function',
};

const PART: InnerTag<QuestionSpec, PartProps> = {
  name: 'Part',
  props: {
    name: {
      ...field.required(
        field.text('', 'Later parts use it by this name. Answers are stored under it, so keep it for good.'),
      ),
      expects: NAME_RULE,
      accepts: isName,
    },
    value: {
      ...valueField('The right answer. It may use the variables and the earlier parts. A choice has none.'),
      initial: undefined,
      required: false,
    },
    points: field.number(1, POINTS, 'What it is worth.'),
    tolerance: TOLERANCE,
    variables: VARIABLES,
  },
  key: ['value', 'tolerance', 'points'],
  inner: [MISTAKE, OPTION],
  staysInPlace: true,
};

export const Question = defineKind<QuestionSpec, Props, PartProps>({
  folder: 'question',
  props: () => ({
    points: {
      ...field.number(1, POINTS, 'What it is worth, if that is not the sum of its parts.'),
      initial: undefined,
    },
    vary: VARY,
    variants: field.integer(30, { min: 1, max: 500 }, 'The most variants to make. No two are the same.'),
    seed: seedProp(),
  }),
  unaskedProps: ['seed'],
  inner: PART,
  variation: {
    // Homework rolls other numbers, so that the same question in a lesson does not show its solutions in the same order.
    roll: ({ id, vary, variants }, phase) =>
      vary ? rollVariants(vary, variants, phase ? seedFor('', id) : 1) : [{}],
    fill(tex, { parts, keys }, variant, values) {
      const scope = rightScopes(parts, keys[variant] as VariantKey)[parts.length];
      const variables = Object.assign(
        {},
        ...parts.filter(isTyped).map(({ wanted }) => variablesOf(asReference(wanted))),
      );
      return withValuesSet(tex, (inside) =>
        typeof values[inside] === 'string'
          ? { tex: values[inside], type: 'other' }
          : settingOf(inside, scope, variables),
      );
    },
    first: (spec) => (spec.count && spec.homeworkId !== undefined ? undefined : variantAt(spec, spec.seed)),
    only: (spec, variant) => ({
      ...spec,
      keys: variant === undefined ? {} : { [variant]: spec.keys[variant] },
    }),
  },
  read({ props: { id, vary, seed, points }, variants = [], phase }) {
    const { parts, keys } = readParts(variants);
    return {
      parts,
      points: points ?? parts.reduce((sum, part) => sum + part.points, 0),
      seed,
      count: vary && keys.length,
      homeworkId: phase && id,
      keys: { ...keys },
    };
  },
  pointsOf: ({ points }) => points,
  seal: (spec) => ({ ...spec, keys: {} }),
  view,
  judge,
  answerIn({ parts }, fields, { deeperWords = [] }) {
    if (parts.every((part) => isBlankIn(part, fields))) return '';
    const answers = parts.map((part, i) =>
      isTyped(part)
        ? textIn(part, fields)
        : pickedWords(part, fields, deeperWords[i]?.Option ?? []).join('; '),
    );
    return answers.map((answer, i) => `${labelOf(i)} ${answer}`).join('\n');
  },
  explain(spec, fields, { parts: verdicts = [] }: QuestionJudgement, { student, deeperWords = [] }) {
    const variant = variantOf(spec, fields, student) ?? 0;
    const { given, parts: keys } = spec.keys[variant] as VariantKey;
    const mistakes: string[] = [];
    const remarks = verdicts.map((verdict, i) => {
      const [part, { Mistake = [], Option = [] } = {}] = [spec.parts[i], deeperWords[i]];
      if (verdict.isBlank) return `${labelOf(i)} Blank.`;
      if (verdict.isFollowThrough) return `${labelOf(i)} Right by follow-through.`;
      if (verdict.state === 'right') return `${labelOf(i)} Right.`;
      const named = isTyped(part)
        ? [Mistake[verdict.mistake ?? -1] ?? []].flat()
        : wrongPicks({ ...part, ...keys[i] }, fields, Option);
      mistakes.push(...named.map((words) => `${labelOf(i)} ${words}`));
      return `${labelOf(i)} ${named.join(' ') || spokenContent(verdict.message)}`;
    });
    const numbers = Object.entries(given).map(
      ([name, value]) => `${name} = ${JSON.stringify(value).replaceAll('"', '')}`,
    );
    const asked = spec.count ? [`Variant ${variant + 1}: ${numbers.join(', ')}.`] : [];
    return { remark: [...remarks, ...asked].join(' '), mistakes };
  },
});
