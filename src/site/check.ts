// Finds every fault in a course's own files, without building it.
import { relative } from 'node:path';
import type { Item } from '../compiler/sources/catalogue.ts';
import type { Course } from '../compiler/course/course.ts';
import type { Lesson } from '../compiler/outline/lesson.ts';
import { examine } from '../compiler/page/index.ts';
import { strayNotes } from '../compiler/course/strays.ts';
import { tagsScript, type Tag } from '../compiler/page/tags.ts';
import { withModules } from './modules.ts';
import { Fault, inOrder } from '../compiler/tree/faults.ts';

interface Checks {
  faultsOfTag(tag: Tag): Promise<Fault[]>;
  faultsOfDrill(name: string, file: string): Promise<Fault[]>;
}

export async function faultsOf(
  course: Course,
  lessons: readonly Lesson[],
  drills: readonly Item[] = [],
): Promise<Fault[]> {
  const pages = lessons.map((lesson) => {
    const { tree, faults } = examine(lesson, course);
    return { lesson, faults, script: tagsScript(tree) };
  });
  const withTags = pages.filter(({ script }) => script.tags !== '[]');
  const inDrills: Fault[] = [];
  if (withTags.length > 0 || drills.length > 0) {
    await withModules(course, async (modules) => {
      const { faultsOfTag, faultsOfDrill } = await modules.import<Checks>('components/internal/checks.ts');
      for (const { name, path } of drills)
        inDrills.push(
          ...(await faultsOfDrill(name, relative(course.settings.root, path).replaceAll('\\', '/'))),
        );
      for (const { lesson, faults, script } of withTags) {
        for (const tag of await modules.tagsOf(lesson, script)) faults.push(...(await faultsOfTag(tag)));
      }
    });
  }
  return [...pages.flatMap(({ faults }) => faults), ...inDrills];
}

export const projectLessons = ({ lessons }: Course): Lesson[] =>
  lessons.filter(({ origin }) => origin === 'project');

export const checkCourse = async (course: Course): Promise<Fault[]> =>
  inOrder([
    ...(await faultsOf(
      course,
      projectLessons(course),
      course.items.filter(({ kind, lesson }) => kind === 'drills' && !lesson),
    )),
    ...[...course.problems.values()].flat(),
    ...strayNotes(course),
  ]);
