import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { FOLDERS } from '../../compiler/sources/catalogue.ts';
import type { Course } from '../../compiler/course/course.ts';
import type { Lesson } from '../../compiler/outline/lesson.ts';
import { examine, moduleId } from '../../compiler/page/index.ts';
import { searchEntries } from '../../compiler/course/search-entries.ts';
import { SelectionError } from '../../compiler/sources/selection.ts';
import { CELL_WORKER } from './cell-worker.ts';
import type { Options } from '../options.ts';
import { contents, parts, taughtDrills, toolsOf } from '../contents.ts';
import { REGISTRY_IDS } from './registries.ts';
import { together } from '../../compiler/tree/faults.ts';
import { SIZE_PLACEHOLDER, STAMP_PLACEHOLDER } from '../offline/placeholder.ts';

const COURSE = 'virtual:splinebook/course';
const SEARCH = 'virtual:splinebook/search';

function courseModule(course: Course, options: Options): string {
  const { base, packed, isPreview, needsFile, variantsFolder } = course.settings;
  const hasOffline = !isPreview && !packed;
  const entries = contents(course, options.editUrl);
  const inPublic = (...names: string[]): string | undefined =>
    names.find((name) => existsSync(join(course.settings.root, 'public', name)));
  const publicFiles = {
    card: inPublic('social-card.png', 'social-card.jpg'),
    manifest: inPublic('manifest.webmanifest'),
  };
  const loaders = course.lessons
    .filter(({ route }) => route === (packed ?? route))
    .map(({ route, path }) => `${JSON.stringify(route)}: () => import(${JSON.stringify(moduleId(path))})`);
  const values = {
    options,
    base,
    entries,
    parts: parts(entries),
    tools: toolsOf(course),
    taughtDrills: taughtDrills(course),
    publicFiles,
    packed,
    isPreview,
    needsFile,
    variantsFolder,
    downloadSize: hasOffline ? SIZE_PLACEHOLDER : undefined,
    stamp: hasOffline ? STAMP_PLACEHOLDER : undefined,
  };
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

/** Gives Vite each lesson as MDX, and the course's contents as a virtual module. */
export function coursePlugin(course: Course, options: Options): Plugin {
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
        if (lesson && course.problems.get(lesson)?.length) throw together(examine(lesson, course).faults);
        return lesson?.source;
      },
    },
    configureServer(server) {
      const watched = [
        ...['content', ...Object.keys(FOLDERS)].map((folder) => join(course.settings.root, folder)),
        join(course.settings.packageRoot, 'src/course'),
      ];
      server.watcher.add(watched);
      server.watcher.on('all', (event, path) => {
        if (
          !watched.some((folder) => path.startsWith(folder)) ||
          (event === 'change' && path.endsWith('.ts'))
        )
          return;
        const [before, lessons] = [sharedFacts(course), new Set(course.lessons)];
        try {
          course.refresh();
        } catch (error) {
          if (!(error instanceof SelectionError)) throw error;
          return server.config.logger.error(`lessons in astro.config.mjs: ${error.message}`);
        }
        const affectsAll = sharedFacts(course) !== before;
        const changed = course.lessons.filter((lesson) => affectsAll || !lessons.has(lesson));
        const hasPlots = [...lessons, ...changed].some(({ plots }) => plots.length > 0);
        const ids = [
          `\0${COURSE}`,
          `\0${SEARCH}`,
          ...(path.endsWith('.ts') ? [...REGISTRY_IDS, CELL_WORKER] : []),
          ...(hasPlots ? REGISTRY_IDS : []),
          ...changed.map((lesson) => moduleId(lesson.path)),
        ];
        for (const { moduleGraph, hot } of Object.values(server.environments)) {
          for (const module of ids.map((id) => moduleGraph.getModuleById(id)))
            if (module) moduleGraph.invalidateModule(module);
          hot.send({ type: 'full-reload' });
        }
      });
    },
  };
}
