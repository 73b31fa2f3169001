import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { unified } from '@astrojs/markdown-remark';
import mdx from '@astrojs/mdx';
import type { AstroIntegration } from 'astro';
import { passthroughImageService } from 'astro/config';
import type { Plugin } from 'vite';
import type { Course } from '../markdown/course.ts';
import { together } from '../markdown/faults.ts';
import { remarkLesson } from '../markdown/plugin.ts';
import { remarkTexSyntax } from '../markdown/syntax.ts';
import { checkCourse } from './check.ts';
import { own } from '../cli/command.ts';
import { openCourse } from './open-course.ts';
import { attachmentsPlugin, copyAttachments } from './plugins/attachments.ts';
import { faultsPlugin } from './plugins/faults.ts';
import { cellWorkerPlugin } from './plugins/cell-worker.ts';
import { TOOLS, toolsOf } from './contents.ts';
import { coursePlugin } from './plugins/course.ts';
import { publicModules, shelvesPlugin } from './plugins/shelves.ts';
import { removeWithheldFiles } from './withheld-files.ts';
import { writeFonts } from './fonts.ts';
import { OfflineManifest } from './offline/manifest.ts';
import { readOptions, refuse, type SplinebookOptions } from './options.ts';

export type { SplinebookOptions };

const PAGES = {
  '/[...route]': 'lesson.astro',
  '/embed/[figure]': 'embed.astro',
  '/playground': 'playground.astro',
  '/worksheet': 'worksheet.astro',
  '/404': 'not-found.astro',
  '/sw.js': 'service-worker.ts',
  '/search.json': 'search.ts',
};

/** Small modules that every page needs, and that scripts which load later share. */
const SHELL =
  /preload-helper|kit.shelf|kit.live.(clicks|storage|dialogs|layout-choice|unfold|in-view|stirred)|progress.store|live.exercise\./;

/** The 3D lessons open without these, and have no bytes to spare. */
const NOT_CORE = /display.matrix|view.(graph|plane|long-path)/;

/** What most figures use goes in one script, which compresses better than many. The rest loads with its figure. */
const CLIENT_CHUNKS = {
  output: {
    codeSplitting: {
      groups: [
        { name: 'shell', test: SHELL },
        { name: 'core', minShareCount: 24, test: (id: string) => !NOT_CORE.test(id) },
      ],
    },
  },
};

/** A table of what each figure imports would cost every page more than preloading saves. Only a plugin outranks Astro here. */
const NO_PRELOADS: Plugin = {
  name: 'splinebook:no-preloads',
  configEnvironment: () => ({ build: { modulePreload: false } }),
};

/** The build rewrites newer CSS, such as nesting and light-dark(), for these. */
const BROWSERS = ['safari16.4', 'chrome111', 'firefox121'];

export default function splinebook(given: SplinebookOptions): AstroIntegration {
  const options = readOptions(given);
  const offline = new OfflineManifest();
  let course: Course;
  let publicFolder: string;
  const integration: AstroIntegration = {
    name: 'splinebook',
    hooks: {
      'astro:config:setup': async ({
        config,
        command,
        createCodegenDir,
        injectRoute,
        updateConfig,
        logger,
      }) => {
        const root = fileURLToPath(config.root);
        const base = `/${process.env.BASE_PATH || config.base}/`.replace(/\/+/g, '/');
        const packed = process.env.SPLINEBOOK_PACK;
        const site = process.env.SITE || config.site;
        publicFolder = fileURLToPath(config.publicDir);
        const isInPublic = (name: string): boolean => existsSync(join(publicFolder, name));
        if (options.logo && !isInPublic(options.logo))
          refuse(`logo must be a file in public/, and there is no public/${options.logo}.`);
        course = openCourse(options, { root, base, isPreview: command === 'dev', packed });
        const faults = command === 'build' ? await checkCourse(course) : [];
        if (faults.some(({ isWarning }) => !isWarning)) throw together(faults);
        for (const { message } of faults) logger.warn(message);
        // The check has read the solutions too, whose files are not to be published yet.
        course.attachments.clear();

        for (const [pattern, file] of Object.entries(PAGES).slice(0, packed ? 1 : undefined))
          injectRoute({ pattern, entrypoint: own(`src/site/pages/${file}`) });
        const hasOwnReview = ['review.astro', 'review'].some((name) =>
          existsSync(join(root, 'src/pages', name)),
        );
        if (toolsOf(course).length === TOOLS.length && !hasOwnReview)
          injectRoute({ pattern: '/review', entrypoint: own('src/site/pages/review.astro') });
        if (!isInPublic('favicon.svg')) {
          injectRoute({ pattern: '/favicon.svg', entrypoint: own('src/site/pages/favicon.ts') });
        }
        if (site && !isInPublic('sitemap.xml'))
          injectRoute({ pattern: '/sitemap.xml', entrypoint: own('src/site/pages/sitemap.ts') });
        const shelves = (): Plugin =>
          shelvesPlugin(own(''), (isForBrowser) => (isForBrowser ? course.publicItems : course.items));
        updateConfig({
          base,
          site,
          devToolbar: { enabled: false },
          image: { service: passthroughImageService() },
          integrations: [
            mdx({ processor: unified({ remarkPlugins: [remarkTexSyntax, [remarkLesson, course]] }) }),
          ],
          markdown: {
            shikiConfig: {
              themes: { light: 'github-light-high-contrast', dark: 'github-dark-high-contrast' },
              defaultColor: false,
            },
          },
          vite: {
            plugins: [
              coursePlugin(course, options),
              shelves(),
              NO_PRELOADS,
              attachmentsPlugin(course),
              faultsPlugin(course),
              offline.plugin,
              cellWorkerPlugin(own('src/practice/code/worker.ts'), base, shelves()),
            ],
            build: { assetsInlineLimit: 0, cssTarget: BROWSERS },
            environments: { client: { build: { rolldownOptions: CLIENT_CHUNKS } } },
            // Lessons and figures share the site's own copy of the engine and the kit.
            resolve: {
              noExternal: ['splinebook'],
              alias: {
                ...publicModules(own('')),
                'virtual:splinebook/fonts': await writeFonts(fileURLToPath(createCodegenDir())),
              },
            },
            optimizeDeps: {
              exclude: ['splinebook'],
              include: [
                'd3-array',
                'd3-selection',

                'fraction.js',
                'minisearch',
                'd3-random',
                'fflate',
                'ogl',
                '@oddbird/popover-polyfill',
                ...[
                  'papaparse',
                  'jsonc-parser',
                  'svg-pathdata',
                  'd3-geo',
                  '@tmcw/togeojson',
                  '@xmldom/xmldom',
                ],
                '@lezer/highlight',
                ...['commands', 'lang-javascript', 'language', 'view'].map((name) => `@codemirror/${name}`),
              ],
            },
          },
        });
      },
      'astro:build:done': ({ dir, logger }) => {
        for (const lesson of course.withheld)
          logger.info(`Not published: ${lesson.file}. ${course.holdOn(lesson)}.`);
        copyAttachments(course, fileURLToPath(dir));
        removeWithheldFiles(course, publicFolder, fileURLToPath(dir));
        if (!course.settings.packed) offline.write(fileURLToPath(dir), course.items);
      },
    },
  };
  // The splinebook command reads a course's options from its configuration.
  return Object.assign(integration, { options });
}
