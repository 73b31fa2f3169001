import type { Matrix } from '../../../engine/index.ts';
import { judgeGrid } from '../../answers/judge.ts';
import { asGrid } from '../../answers/read.ts';
import { LARGEST_SEED, makeProblem, type Blank, type Pick, type Problem } from '../../drills/problem.ts';
import { paragraphs } from '../../drills/view.ts';
import { seedFor } from '../../homework/student.ts';
import type { CourseCode } from '../../kind.ts';
import type { FormFields } from '../../progress/record.ts';
import { allOrNothing, NOT_JUDGED, type Judgement, type Verdict } from '../../verdict.ts';

export interface DrillSpec {
  drill: string;
  /** In a lesson, the seed until the student chooses another. */
  seed: number;
  /** In homework, the exercise's id. The seed comes from that and the student's ID. */
  homeworkId?: string;
  isSealed?: boolean;
}

interface Context {
  course: { drills: CourseCode['drills'] };
  student: string;
}

/** Nothing, if the student has typed something that is not a seed. */
export function seedOf(spec: DrillSpec, fields: FormFields, student: string): number | undefined {
  if (spec.homeworkId !== undefined) return seedFor(student, spec.homeworkId);
  if (fields.seed === undefined) return spec.seed;
  return /^\d{1,6}$/.test(fields.seed.trim()) ? Number(fields.seed) : undefined;
}

export const problemOf = async (
  spec: DrillSpec,
  fields: FormFields,
  { course, student }: Context,
): Promise<Problem<Matrix>> =>
  makeProblem(await course.drills.load(spec.drill), seedOf(spec, fields, student) ?? spec.seed);

export const typedIn = ({ parts }: Problem<Matrix>, fields: FormFields): string[] =>
  parts.map((_, i) => fields[`part${i}`] ?? '');

export function judgePart(part: Blank<Matrix> | Pick, typed: string): Verdict {
  if ('options' in part) {
    if (typed === '') return { state: 'open', message: 'Choose an answer first.' };
    return Number(typed) === part.correct
      ? { state: 'right' }
      : { state: 'wrong', message: part.help(Number(typed)), mistake: Number(typed) };
  }
  const { mistakes = [] } = part;
  const { state, message, mistake } = judgeGrid(
    typed,
    asGrid(part.value),
    mistakes.map(([value]) => asGrid(value)),
  );
  return {
    state,
    mistake,
    message: [part.label, state === 'right' ? ' is right.' : [': ', mistakes[mistake ?? -1]?.[1] ?? message]],
  };
}

export function judgeProblem({ parts }: Problem<Matrix>, typed: readonly string[]): Verdict {
  const verdicts = parts.map((part, i) => judgePart(part, typed[i]));
  const state =
    (['wrong', 'open'] as const).find((worst) => verdicts.some((verdict) => verdict.state === worst)) ??
    'right';
  return {
    state,
    message: state === 'right' ? undefined : paragraphs(verdicts.map(({ message }) => message)),
  };
}

export async function judge(spec: DrillSpec, fields: FormFields, context: Context): Promise<Judgement> {
  if (spec.isSealed) return NOT_JUDGED;
  if (seedOf(spec, fields, context.student) === undefined)
    return { ...NOT_JUDGED, message: `The seed must be a whole number from 0 to ${LARGEST_SEED}.` };
  const problem = await problemOf(spec, fields, context);
  return allOrNothing(judgeProblem(problem, typedIn(problem, fields)));
}
