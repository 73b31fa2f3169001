import type { Plugin } from 'vite';
import type { Course } from '../markdown/course.ts';
import type { Lesson } from '../markdown/lesson.ts';
import { moduleId } from '../markdown/plugin.ts';
import { searchEntries } from '../markdown/search-entries.ts';
import { contents, parts, TOOLS } from './contents.ts';
import type { SplinebookOptions } from './options.ts';

const COURSE = 'virtual:splinebook/course';
const SEARCH = 'virtual:splinebook/search';

function courseModule(course: Course, options: Required<SplinebookOptions>): string {
  const entries = contents(course);
  const loaders = course.lessons.map(
    ({ route, path }) => `${JSON.stringify(route)}: () => import(${JSON.stringify(moduleId(path))})`,
  );
  const values = { options, base: course.settings.base, entries, parts: parts(entries), tools: TOOLS };
  return [
    ...Object.entries(values).map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};`),
    `export const loaders = { ${loaders.join(', ')} };`,
  ].join('\n');
}

/** All that one lesson's page can take from another lesson. */
const sharedFacts = (course: Course): string =>
  JSON.stringify([
    [...course.vocabulary.figures.keys()],
    course.lessons.map(({ route, title, sections, labels, front }) => [
      route,
      title,
      sections,
      labels.map(({ name, number }) => [name, number]),
      [...front.terms],
    ]),
  ]);

/** Serves the lessons, decoded, and the course's contents to the site's pages. */
export function coursePlugin(course: Course, options: Required<SplinebookOptions>): Plugin {
  const lessonAt = (id: string): Lesson | undefined =>
    course.lessons.find(({ path }) => moduleId(path) === id);
  return {
    name: 'splinebook:course',
    enforce: 'pre',
    resolveId: {
      filter: { id: /^virtual:splinebook\/|\.md\.mdx$/ },
      handler(id) {
        if (id === COURSE || id === SEARCH) return `\0${id}`;
        return [id, course.settings.root.replaceAll('\\', '/').replace(/\/$/, '') + id].find(lessonAt);
      },
    },
    load: {
      filter: { id: /virtual:splinebook\/|\.mdx$/ },
      handler(id) {
        if (id === `\0${COURSE}`) return courseModule(course, options);
        if (id === `\0${SEARCH}`) {
          return `export default ${JSON.stringify(course.lessons.flatMap((lesson) => searchEntries(lesson, course)))};`;
        }
        const lesson = lessonAt(id);
        if (lesson && course.problems.has(lesson)) throw course.problems.get(lesson);
        return lesson?.source;
      },
    },
    configureServer(server) {
      const watched = [`${course.settings.root}content`, ...course.settings.figureFolders];
      server.watcher.add(watched);
      server.watcher.on('all', (event, path) => {
        if (
          !watched.some((folder) => path.startsWith(folder)) ||
          (event === 'change' && path.endsWith('.ts'))
        )
          return;
        const [before, lessons] = [sharedFacts(course), new Set(course.lessons)];
        course.refresh();
        const affectsAll = sharedFacts(course) !== before;
        const changed = course.lessons.filter((lesson) => affectsAll || !lessons.has(lesson));
        const ids = [`\0${COURSE}`, `\0${SEARCH}`, ...changed.map((lesson) => moduleId(lesson.path))];
        for (const { moduleGraph, hot } of Object.values(server.environments)) {
          for (const module of ids.map((id) => moduleGraph.getModuleById(id)))
            if (module) moduleGraph.invalidateModule(module);
          hot.send({ type: 'full-reload' });
        }
      });
    },
  };
}
