import type { Phase } from '../../practice/kind.ts';
import type { Course } from '../course/course.ts';
import type { Lesson } from '../outline/lesson.ts';
import type { Faults } from '../tree/faults.ts';

/** What each pass over a lesson's tree is handed. */
export interface Scope {
  course: Course;
  lesson: Lesson;
  /** Only for homework. */
  phase?: Phase;
  /** The passes add to these three. */
  faults: Faults;
  /** The images and files that the page uses, named as in `needs.ts`. */
  needs: Set<string>;
  /** The files beside lessons that the page links to, by route. */
  attachments: Map<string, string>;
  /** The letters of the equations that are shown here from lessons that were left out, by label. */
  borrowed?: Map<string, string>;
}
