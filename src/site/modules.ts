// Runs a course's own code outside a build: its figures, goals, drills and tasks, and the props in its lessons.
import { createServer, createServerModuleRunner } from 'vite';
import type { Course } from '../compiler/course/course.ts';
import type { Lesson } from '../compiler/outline/lesson.ts';
import type { Tag, tagsScript } from '../compiler/page/tags.ts';
import { publicModules, registriesPlugin } from './plugins/registries.ts';

export interface Modules {
  /** Imports a file of this package. */
  import<T>(path: string): Promise<T>;
  tagsOf(lesson: Lesson, script: ReturnType<typeof tagsScript>): Promise<Tag[]>;
}

export async function withModules<T>(course: Course, use: (modules: Modules) => Promise<T>): Promise<T> {
  const { root, packageRoot } = course.settings;
  const scripts = new Map<string, string>();
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    appType: 'custom',
    server: { middlewareMode: true, watch: null, ws: false },
    optimizeDeps: { noDiscovery: true },
    cacheDir: 'node_modules/.vite-splinebook',
    resolve: { alias: publicModules(packageRoot) },
    ssr: { noExternal: ['splinebook'] },
    plugins: [
      registriesPlugin(packageRoot, () => course.itemsWithPlots('all'), true),
      {
        name: 'splinebook:tags',
        enforce: 'pre',
        resolveId: (id) => (scripts.has(id) ? id : undefined),
        load: (id) => scripts.get(id),
      },
    ],
  });
  const runner = createServerModuleRunner(server.environments.ssr, {
    hmr: false,
    sourcemapInterceptor: false,
  });
  const run = async ({ path }: Lesson, script: string): Promise<Tag[]> => {
    const id = `${path}.${scripts.size}.js`;
    scripts.set(id, script);
    return (await runner.import<{ $tags: Tag[] }>(id)).$tags;
  };
  try {
    return await use({
      import: (path) => runner.import((packageRoot + path).replaceAll('\\', '/')),
      // A lesson may import what only Astro can load. The tags that need none of that can still be read.
      tagsOf: (lesson, { preamble, tags }) =>
        run(lesson, `${preamble}\nexport const $tags = ${tags};`)
          .catch(() => run(lesson, `export const $tags = ${tags};`))
          .catch(() => []),
    });
  } finally {
    await server.close();
  }
}
