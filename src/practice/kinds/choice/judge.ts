import { range } from 'd3-array';
import type { FormFields } from '../../progress/record.ts';
import { allOrNothing, NOT_JUDGED, type Judgement } from '../../verdict.ts';

/** Options are counted from 1. */
export interface ChoiceSpec {
  count: number;
  hasSeveral: boolean;
  correct?: number[];
  /** The name of its part, if it is one. */
  name?: string;
}

export const fieldName = ({ hasSeveral, name }: ChoiceSpec, option: number): string =>
  hasSeveral ? `${name ? `${name}-` : 'option'}${option}` : (name ?? 'option');

export const pickedIn = (spec: ChoiceSpec, fields: FormFields): number[] =>
  range(1, spec.count + 1).filter((option) => fields[fieldName(spec, option)] === String(option));

export function judge(spec: ChoiceSpec, fields: FormFields): Judgement {
  const { correct } = spec;
  if (!correct) return NOT_JUDGED;
  const picked = pickedIn(spec, fields);
  if (picked.length === 0) return { ...NOT_JUDGED, message: 'Choose an answer first.' };
  if (picked.some((option) => !correct.includes(option)))
    return allOrNothing({ state: 'wrong', message: 'Read the reason under your choice.' });
  if (picked.length < correct.length)
    return allOrNothing({ state: 'wrong', message: 'What you chose is true, but there is more.' });
  return allOrNothing({ state: 'right' });
}
