import type { Course } from './course.ts';
import type { Stage } from './homework.ts';
import type { Lesson } from './lesson.ts';
import type { Fail } from './problem.ts';

/** What each pass over a lesson's tree needs to know. */
export interface Scope {
  course: Course;
  lesson: Lesson;
  fail: Fail;
  /** Only for homework. */
  stage?: Stage;
  /** The letters of the equations that are shown here from lessons that were left out, by label. */
  borrowed?: Map<string, string>;
}
