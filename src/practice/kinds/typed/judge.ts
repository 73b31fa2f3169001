import { gridKeyOf, judgeGrid, type Judged } from '../../answers/judge-grid.ts';
import type { Asked, Wanted } from '../../answers/wanted.ts';
import type { FormFields } from '../../progress/record.ts';
import { allOrNothing, NOT_JUDGED, type Judgement } from '../../verdict.ts';

export interface TypedSpec<W extends Wanted = Wanted> extends Asked {
  wanted: W;
  /** The right answer and the named wrong ones, as text. */
  key?: { value: string; mistakes: string[] };
}

export const judge = ({ key, tolerance }: TypedSpec, { answer = '' }: FormFields): Judgement & Judged =>
  key ? allOrNothing(judgeGrid(answer, gridKeyOf({ ...key, tolerance }))) : NOT_JUDGED;
