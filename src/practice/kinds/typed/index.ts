// <Answer>: a number, point or matrix that is typed.
import { polynomialInTex } from '../../../kit/display/tex.ts';
import { spokenContent } from '../../../kit/display/text.ts';
import { h, type Part } from '../../../kit/part.ts';
import { blankFor } from '../../answers/blank.ts';
import type { Tolerance } from '../../answers/compare.ts';
import type { Given } from '../../answers/given.ts';
import { readFormulaKey, variablesOf } from '../../answers/judge.ts';
import { checkMistake, wantedFor } from '../../answers/key.ts';
import { readVariables, TOLERANCE, valueField, type VariablesProp } from '../../answers/props.ts';
import { readPolynomial, readReference } from '../../answers/read.ts';
import { formulaInTex, valueInTex } from '../../answers/tex.ts';
import { asReference, type Wanted } from '../../answers/wanted.ts';
import { asWritten } from '../../answers/written.ts';
import { defineKind, type InnerTag, type Kind, type ViewContext } from '../../kind.ts';
import { judge, type TypedSpec } from './judge.ts';

export interface Valued {
  value: Given | string;
}

export interface TypedProps extends Valued {
  tolerance?: Tolerance;
  variable?: string;
  variables?: VariablesProp;
}

export const MISTAKE: InnerTag<unknown, Valued> = {
  name: 'Mistake',
  props: { value: valueField('A wrong answer that gets this explanation.') },
  key: 'whole',
};

/** A number that is not exact in fractions is shown as it was written. */
function keyShown(value: string, wanted: Wanted, { maths }: ViewContext): Part {
  const variables = variablesOf(asReference(wanted));
  const grid = !variables
    ? readReference(value)
    : typeof wanted === 'string' && [readPolynomial(value, wanted)];
  if (!grid) return maths(formulaInTex(readFormulaKey(value, variables ?? {})));
  if (grid.flat().some(({ isIrrational }) => isIrrational)) return h('code', {}, value);
  const coefficients = grid[0].map((entry) => entry.value);
  return maths(typeof wanted === 'string' ? polynomialInTex(coefficients, wanted) : valueInTex(grid));
}

/** What it shares with <Formula>. */
export const TYPED: Omit<Kind<TypedSpec, TypedProps, Valued>, 'folder' | 'props' | 'judge'> = {
  unaskedProps: ['value', 'tolerance'],
  inner: {
    ...MISTAKE,
    check: ({ value }, { key, wanted, tolerance }) =>
      checkMistake(asWritten(value), { value: key?.value ?? '', ...asReference(wanted), tolerance }),
  },
  read({ props, inner }) {
    const [value, ...mistakes] = [props, ...inner].map((tag) => asWritten(tag.value));
    const { variable, variables, tolerance } = props;
    const wanted = wantedFor({ value, variable, variables: variables && readVariables(variables) });
    return { wanted, tolerance, key: { value, mistakes } };
  },
  seal: ({ wanted, tolerance }) => ({ wanted, tolerance }),
  view: (spec, context) => ({
    answer: [blankFor('answer', 'Answer', spec), h('div', { class: 'reading scroll' })],
    feedback: context.inner.map(({ content }) => h('div', { 'data-mistake': true, hidden: true }, content)),
    key: spec.key && h('p', {}, h('strong', {}, 'Answer: '), keyShown(spec.key.value, spec.wanted, context)),
  }),
  answerIn: (_, { answer = '' }) => answer,
  explain(_spec, _fields, { mistake = -1, message }, { innerWords }) {
    const named = innerWords[mistake];
    return { remark: named ?? spokenContent(message), mistakes: named ? [named] : [] };
  },
};

export const Answer = defineKind<TypedSpec, TypedProps, Valued>({
  ...TYPED,
  folder: 'typed',
  judge,
  props: () => ({ value: valueField('The right number, point or matrix.'), tolerance: TOLERANCE }),
});
