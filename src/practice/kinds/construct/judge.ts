import { readState, type AnyState } from '../../../kit/figure.ts';
import type { CourseCode } from '../../kind.ts';
import type { FormFields } from '../../progress/record.ts';
import { allOrNothing, NOT_JUDGED, type Judgement } from '../../verdict.ts';

export interface ConstructSpec {
  /** The goal's name, and the props that the author gave its figure. */
  key?: { goal: string; start: AnyState };
}

/** The field `figure` holds JSON of what differs from the figure's start. */
export const UNCHANGED = '{}';

export async function judge(
  { key }: ConstructSpec,
  { figure: changes = UNCHANGED }: FormFields,
  { course }: { course: Pick<CourseCode, 'goals' | 'figures'> },
): Promise<Judgement> {
  if (!key) return NOT_JUDGED;
  const goal = await course.goals.load(key.goal);
  const figure = await course.figures.load(goal.figure);
  const start = readState(figure, key.start);
  const message = goal.fault(readState(figure, JSON.parse(changes), start), start);
  return allOrNothing({ state: message ? 'wrong' : 'right', message });
}
