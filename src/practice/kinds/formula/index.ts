// <Formula> is typed as an <Answer> is. It is a kind of its own so that only its pages load the code for formulas.
import { field } from '../../../kit/fields.ts';
import { TOLERANCE, VARIABLES } from '../../answers/props.ts';
import { defineKind } from '../../kind.ts';
import { TYPED, type TypedProps, type Valued } from '../typed/index.ts';
import type { TypedSpec } from '../typed/judge.ts';
import { judge } from './judge.ts';

export const Formula = defineKind<TypedSpec, TypedProps, Valued>({
  ...TYPED,
  folder: 'formula',
  judge,
  props: () => ({
    value: field.required(field.text('', 'The right formula, as a student would type it.')),
    variable: {
      ...field.text('t', 'Its variable, if it has one only.'),
      expects: 'one letter',
      accepts: (value) => typeof value === 'string' && /^\p{L}$/u.test(value),
    },
    variables: VARIABLES,
    tolerance: TOLERANCE,
  }),
});
