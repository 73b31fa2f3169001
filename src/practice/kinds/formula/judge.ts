import type { Judged } from '../../answers/judge-grid.ts';
import { judgeAgainst } from '../../answers/judge.ts';
import { asReference } from '../../answers/wanted.ts';
import type { FormFields } from '../../progress/record.ts';
import { allOrNothing, NOT_JUDGED, type Judgement } from '../../verdict.ts';
import type { TypedSpec } from '../typed/judge.ts';

export const judge = (
  { key, wanted, tolerance }: TypedSpec,
  { answer = '' }: FormFields,
): Judgement & Judged =>
  key ? allOrNothing(judgeAgainst(answer, { ...key, ...asReference(wanted), tolerance })) : NOT_JUDGED;
