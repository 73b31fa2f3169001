import { judgeAgainst, type Judged } from '../../answers/judge.ts';
import type { Shape } from '../../answers/read.ts';
import type { FormFields } from '../../progress/record.ts';
import { allOrNothing, NOT_JUDGED, type Judgement } from '../../verdict.ts';

export interface TypedSpec {
  /** The shape of a number, point or matrix, or the variable of a polynomial. */
  wanted: Shape | string;
  /** The right answer and the named wrong ones, as text. */
  key?: { value: string; mistakes: string[] };
}

export const variableOf = ({ wanted }: TypedSpec): string | undefined =>
  typeof wanted === 'string' ? wanted : undefined;

export const judge = (spec: TypedSpec, { answer = '' }: FormFields): Judgement & Judged =>
  spec.key ? allOrNothing(judgeAgainst(answer, { ...spec.key, variable: variableOf(spec) })) : NOT_JUDGED;
