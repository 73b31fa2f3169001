// <Answer> and <Formula>: a number, point, matrix or polynomial that is typed.
import { spokenContent } from '../../../kit/display/text.ts';
import { gridInTex, polynomialInTex } from '../../../kit/display/tex.ts';
import { field, PropError, type Field } from '../../../kit/fields.ts';
import { h, type Part } from '../../../kit/part.ts';
import { answerBlank, answerLine } from '../../answers/blank.ts';
import { isGiven, type Given } from '../../answers/given.ts';
import { Unreadable } from '../../answers/limits.ts';
import { readPolynomial, readReference, shapeOf, type Grid } from '../../answers/read.ts';
import { asWritten } from '../../answers/written.ts';
import { defineKind, type Kind, type ViewContext } from '../../kind.ts';
import { judge, variableOf, type TypedSpec } from './judge.ts';

interface Valued {
  value: Given | string;
}

const valueField = (about: string): Field<Given | string> => ({
  initial: '',
  required: true,
  about,
  expects: 'text such as "23/28", "(1, 2)" or "[1 2; 3 4]", or a value from the engine in braces',
  accepts: (value) => typeof value === 'string' || isGiven(value),
});

/** An author's value. With a `variable` it is a polynomial, as one row. */
function readValue(value: string, variable?: string): Grid {
  try {
    return variable ? [readPolynomial(value, variable)] : readReference(value);
  } catch (error) {
    throw error instanceof Unreadable
      ? new PropError(`the value "${value}" cannot be read. ${error.message}`)
      : error;
  }
}

/** A value that is not exact in fractions is shown as it was written. */
function keyShown(value: string, variable: string | undefined, { maths }: ViewContext): Part {
  const grid = readValue(value, variable);
  if (grid.flat().some(({ isIrrational }) => isIrrational)) return h('code', {}, value);
  const rows = grid.map((row) => row.map((entry) => entry.value));
  return maths(variable ? polynomialInTex(rows[0], variable) : gridInTex(rows));
}

const TYPED: Omit<Kind<TypedSpec, Valued & { variable?: string }, Valued>, 'props'> = {
  folder: 'typed',
  unaskedProps: ['value'],
  inner: {
    name: 'Mistake',
    props: { value: valueField('A wrong answer that gets this explanation.') },
    key: 'whole',
    check({ value }, spec) {
      const answer = asWritten(value);
      readValue(answer, variableOf(spec));
      // Another mistake may be unreadable, and is reported by itself.
      if (judge({ ...spec, key: spec.key && { ...spec.key, mistakes: [] } }, { answer }).state === 'right')
        throw new PropError(`the mistake "${answer}" is the right answer. Change or remove it.`);
    },
  },
  read({ props, inner }) {
    const [value, ...mistakes] = [props, ...inner].map((tag) => asWritten(tag.value));
    const grid = readValue(value, props.variable);
    return { wanted: props.variable ?? shapeOf(grid), key: { value, mistakes } };
  },
  seal: ({ wanted }) => ({ wanted }),
  view(spec, context) {
    const { wanted, key } = spec;
    const blank =
      typeof wanted === 'string'
        ? answerLine('answer', 'Answer', `a polynomial in ${wanted}, like 2${wanted}^2\u00a0+\u00a01/3`)
        : answerBlank('answer', 'Answer', wanted);
    return {
      answer: [blank, h('div', { class: 'reading scroll' })],
      feedback: context.inner.map(({ content }) => h('div', { 'data-mistake': true, hidden: true }, content)),
      key: key && h('p', {}, h('strong', {}, 'Answer: '), keyShown(key.value, variableOf(spec), context)),
    };
  },
  judge,
  answerIn: (_, { answer = '' }) => answer,
  explain(_spec, _fields, { mistake = -1, message }, { innerWords }) {
    const named = innerWords[mistake];
    return { remark: named ?? spokenContent(message), mistakes: named ? [named] : [] };
  },
};

export const Answer = defineKind<TypedSpec, Valued, Valued>({
  ...TYPED,
  props: () => ({ value: valueField('The right number, point or matrix.') }),
});

export const Formula = defineKind<TypedSpec, { value: string; variable: string }, Valued>({
  ...TYPED,
  props: () => ({
    value: field.required(field.text('', 'The right polynomial, as a student would type it.')),
    variable: {
      ...field.text('t', 'Its variable.'),
      expects: 'one letter',
      accepts: (value) => typeof value === 'string' && /^\p{L}$/u.test(value),
    },
  }),
});
