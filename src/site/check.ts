// Finds every fault in a course's own files, without building it.
import type { Course } from '../markdown/course.ts';
import { inOrder } from '../markdown/faults.ts';
import type { Lesson } from '../markdown/lesson.ts';
import { examine } from '../markdown/plugin.ts';
import { LessonError } from '../markdown/problem.ts';
import { strayNotes } from '../markdown/strays.ts';
import { tagsScript, type Tag } from '../markdown/tags.ts';
import { withModules } from './modules.ts';

type TagChecks = { faultOf(tag: Tag): Promise<string | undefined> };

export async function faultsOf(course: Course, lessons: readonly Lesson[]): Promise<LessonError[]> {
  const pages = lessons.map((lesson) => {
    const { tree, faults } = examine(lesson, course);
    return { lesson, faults, script: tagsScript(tree) };
  });
  const withTags = pages.filter(({ script }) => script.tags !== '[]');
  if (withTags.length > 0) {
    await withModules(course, async (modules) => {
      const { faultOf } = await modules.own<TagChecks>('components/internal/checks.ts');
      for (const { lesson, faults, script } of withTags) {
        for (const tag of await modules.tagsOf(lesson, script)) {
          const problem = await faultOf(tag);
          if (problem) faults.push(new LessonError(lesson.file, tag, problem));
        }
      }
    });
  }
  return pages.flatMap(({ faults }) => faults);
}

export const ownLessons = ({ lessons }: Course): Lesson[] => lessons.filter(({ origin }) => origin === 'own');

export const checkCourse = async (course: Course): Promise<LessonError[]> =>
  inOrder([
    ...(await faultsOf(course, ownLessons(course))),
    ...[...course.problems.values()].flat(),
    ...strayNotes(course),
  ]);
