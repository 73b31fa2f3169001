import type { Course } from './course.ts';
import type { Lesson } from './lesson.ts';
import type { Fail } from './problem.ts';

/** What each pass over a lesson's tree needs to know. */
export interface Scope {
  course: Course;
  lesson: Lesson;
  fail: Fail;
}
