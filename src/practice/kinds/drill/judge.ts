import type { Matrix } from '../../../engine/index.ts';
import { judgeGrid } from '../../answers/judge-grid.ts';
import { asGrid } from '../../answers/read.ts';
import { makeProblem, type Blank, type Pick, type Problem } from '../../drills/problem.ts';
import { BAD_SEED, seedOf, type Seeded } from '../../drills/seed.ts';
import { paragraphs } from '../../drills/view.ts';
import type { CourseCode } from '../../kind.ts';
import type { FormFields } from '../../progress/record.ts';
import { byParts } from '../../points.ts';
import { NOT_JUDGED, type Judgement, type Verdict } from '../../verdict.ts';

export interface DrillSpec extends Seeded {
  drill: string;
  /** Each part earns its own marks. */
  isPartial?: boolean;
  isSealed?: boolean;
}

interface Context {
  course: { drills: CourseCode['drills'] };
  student: string;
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
  const { state, message, mistake } = judgeGrid(typed, {
    wanted: asGrid(part.value),
    mistakes: mistakes.map(([value]) => asGrid(value)),
  });
  return {
    state,
    mistake,
    message: [part.label, state === 'right' ? ' is right.' : [': ', mistakes[mistake ?? -1]?.[1] ?? message]],
  };
}

/** Parts earn their own marks if the lesson asks for that, or if the drill gives them points. */
export function judgeProblem(
  { parts }: Problem<Matrix>,
  typed: readonly string[],
  isPartial = false,
): Judgement {
  const verdicts = parts.map((part, i) => ({ ...judgePart(part, typed[i]), points: part.points ?? 1 }));
  const judgement = byParts(verdicts);
  if (judgement.state === 'right') return judgement;
  const message = paragraphs(verdicts.map((verdict) => verdict.message));
  if (isPartial || parts.some(({ points }) => points !== undefined)) return { ...judgement, message };
  return { state: judgement.isUnfinished ? 'open' : 'wrong', score: 0, message };
}

export async function judge(spec: DrillSpec, fields: FormFields, context: Context): Promise<Judgement> {
  if (spec.isSealed) return NOT_JUDGED;
  if (seedOf(spec, fields, context.student) === undefined) return BAD_SEED;
  const problem = await problemOf(spec, fields, context);
  return judgeProblem(problem, typedIn(problem, fields), spec.isPartial);
}
