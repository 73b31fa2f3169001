import { join } from 'node:path';
import type { Plugin } from 'vite';
import type { Course } from '../../compiler/course/course.ts';
import type { Lesson } from '../../compiler/outline/lesson.ts';
import { strayNotes } from '../../compiler/course/strays.ts';
import { faultsOf, projectLessons } from '../check.ts';
import { Fault, inOrder } from '../../compiler/tree/faults.ts';

/** Milliseconds from a save to the check, so that the saved page is served first. */
const DELAY = 2500;

/** The development server lists every fault when it starts, and again when a save changes the list. */
export const faultsPlugin = (course: Course): Plugin => ({
  name: 'splinebook:faults',
  apply: 'serve',
  configureServer({ watcher, config: { logger } }) {
    const known = new WeakMap<Lesson, Fault[]>();
    let [listed, names, queue] = ['', '', Promise.resolve()];
    let timer: NodeJS.Timeout | undefined;

    async function list(): Promise<void> {
      const lessons = projectLessons(course);
      // A sound page that is unchanged can only be spoilt by a change of routes, headings or labels.
      const namesNow = JSON.stringify(
        course.lessons.map(({ route, sections, labels }) => [
          route,
          sections,
          labels.map(({ name }) => name),
        ]),
      );
      const stale = lessons.filter((lesson) => namesNow !== names || known.get(lesson)?.length !== 0);
      names = namesNow;
      const found = await faultsOf(course, stale);
      for (const lesson of stale)
        known.set(
          lesson,
          found.filter(({ file }) => file === lesson.file),
        );
      const faults = inOrder([...found, ...strayNotes(course)]);
      const listing = faults.map(({ message }) => message).join('\n');
      if (listing === listed) return;
      for (const { message, isWarning } of faults) logger[isWarning ? 'warn' : 'error'](message);
      if (listing === '') logger.info('No faults are left.');
      listed = listing;
    }
    const later = (delay: number): void => {
      clearTimeout(timer);
      timer = setTimeout(
        () => (queue = queue.then(list).catch((error) => logger.error(String(error)))),
        delay,
      ).unref();
    };
    if (course.settings.isPreview) later(0);
    watcher.on('all', (_, path) => path.startsWith(join(course.settings.root, 'content')) && later(DELAY));
  },
});
