import { count } from '../../../kit/display/numbers.ts';
import { h, type Child, type Part } from '../../../kit/part.ts';
import { blankFor } from '../../answers/blank.ts';
import { variablesOf } from '../../answers/judge.ts';
import { readReference } from '../../answers/read.ts';
import { asReference, type Asked } from '../../answers/wanted.ts';
import { seedControls } from '../../drills/seed.ts';
import type { View, ViewContext } from '../../kind.ts';
import { pointsFor } from '../../points.ts';
import { optionList, yesOrNo } from '../choice/options.ts';
import { rightScopes } from './scope.ts';
import { settingOf } from './settings.ts';
import { isTyped, labelOf, type QuestionSpec, type VariantKey } from './spec.ts';

function keyInTex({ parts }: QuestionSpec, index: number, key: VariantKey): string {
  const [{ value }, scope] = [key.parts[index], rightScopes(parts, key)[index]];
  const variables = variablesOf(asReference((parts[index] as Asked).wanted));
  const isRounded =
    !variables &&
    readReference(value, scope)
      .flat()
      .some(({ isIrrational }) => isIrrational);
  return (isRounded ? '\\approx ' : '') + settingOf(value, scope, variables ?? {}).tex;
}

function partView(spec: QuestionSpec, index: number, context: ViewContext): Part {
  const { phase, varied, maths } = context;
  const [part, { content, inner, hints, solution }] = [spec.parts[index], context.inner[index]];
  const byKey = (make: (key: VariantKey) => Child): Part =>
    varied((variant) => make(spec.keys[variant] as VariantKey));
  const isCorrect = (key: VariantKey, option: number): boolean =>
    key.parts[index].correct?.includes(option) ?? false;
  const allPoints = spec.parts.reduce((sum, { points }) => sum + points, 0);
  const worth = Number(pointsFor(allPoints && part.points / allPoints, spec.points).toFixed(2));

  const fields = isTyped(part)
    ? [blankFor(part.name, 'Answer', part), h('div', { class: 'reading scroll' })]
    : optionList(
        part,
        inner.Option,
        phase === 'sealed' ? undefined : (option) => byKey((key) => yesOrNo(isCorrect(key, option))),
      );
  const answer = (): Part =>
    isTyped(part)
      ? h(
          'p',
          {},
          h('strong', {}, 'Answer: '),
          byKey((key) => maths(keyInTex(spec, index, key))),
        )
      : h('p', { class: 'muted' }, 'The reason for each option is shown under it.');
  return h(
    'div',
    {
      class: 'part',
      role: 'group',
      'aria-label': `Part ${labelOf(index)}`,
      'data-part': part.name,
      'data-state': 'open',
    },
    h(
      'p',
      { class: 'part-head' },
      h('strong', {}, labelOf(index)),
      h('span', { class: 'part-points' }, count(worth, 'point')),
    ),
    h('div', { class: 'part-words' }, content),
    fields,
    h(
      'div',
      { class: 'part-feedback', role: 'status' },
      h('div', { class: 'part-verdict' }),
      inner.Mistake.map((mistake) => h('div', { 'data-part-mistake': true, hidden: true }, mistake.content)),
    ),
    hints,
    (!phase || phase === 'open') &&
      h(
        'details',
        { class: 'solution' },
        h('summary', {}, `Solution of ${labelOf(index)}`),
        solution,
        answer(),
      ),
  );
}

export const view = (spec: QuestionSpec, context: ViewContext): View => ({
  inPlace: spec.parts.map((_, i) => partView(spec, i, context)),
  buttons: spec.count !== undefined && spec.count > 1 && !context.phase && seedControls(spec.seed),
});
