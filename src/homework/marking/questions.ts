// Marks answers with the judge of their kind. It runs among the course's own modules.
import { courseCode } from '../../../components/internal/course-code.ts';
import { readExercise, type ReadExercise } from '../../../components/internal/read-exercise.ts';
import { together } from '../../compiler/tree/faults.ts';
import { spokenContent } from '../../kit/display/text.ts';
import type { ReportContext } from '../../practice/kind.ts';
import type { FormFields } from '../../practice/progress/record.ts';
import { pointsFor } from '../../practice/points.ts';
import type { ExerciseTag, Mark, Question } from './types.ts';

async function markOf(
  { kind, spec, points, isUnmarked }: ReadExercise,
  fields: FormFields,
  context: ReportContext<unknown>,
): Promise<Mark> {
  const answer = await kind.answerIn(spec, fields, context);
  if (answer.trim() === '') return { state: 'blank', points: 0, answer: '' };
  if (isUnmarked) return { state: 'by hand', points: 0, answer };
  const judgement = await kind.judge(spec, fields, context);
  const earned = { points: pointsFor(judgement.score, points), answer };
  if (judgement.state === 'right') return { state: 'right', ...earned };
  const reasons = await kind.explain?.(spec, fields, judgement, context);
  return {
    state: judgement.state === 'partial' ? 'partly right' : 'wrong',
    ...earned,
    ...(reasons ?? { remark: spokenContent(judgement.message) }),
  };
}

export async function questionsOf(tags: readonly ExerciseTag[]): Promise<Question[]> {
  const exercises = (await Promise.all(tags.map(({ props }) => readExercise(props)))).map((read) => {
    if (Array.isArray(read)) throw together(read);
    return read;
  });
  return exercises.map((exercise, i) => {
    const { id, points, isUnmarked, uses } = exercise;
    const { title, innerWords, deeperWords } = tags[i];
    const before = exercises.slice(0, i).filter(({ kind }) => kind === exercise.kind);
    const mark: Question['mark'] = async ({ student, answers }, runSafely) => {
      const fields = answers.get(id) ?? {};
      const earlier = before.map((other) => ({ spec: other.spec, fields: answers.get(other.id) ?? {} }));
      try {
        return await markOf(exercise, fields, {
          course: courseCode,
          student,
          earlier,
          runSafely,
          innerWords,
          deeperWords,
        });
      } catch (error) {
        // No page writes an answer that makes a judge throw, so the file was edited. The rest is still marked.
        const answer = Object.values(fields).join('\n');
        return { state: 'wrong', points: 0, answer, remark: `It could not be read: ${error}` };
      }
    };
    return { id, title, points, isByHand: isUnmarked, uses, mark };
  });
}
