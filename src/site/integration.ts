import { randomUUID } from 'node:crypto';
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { unified } from '@astrojs/markdown-remark';
import mdx from '@astrojs/mdx';
import type { AstroIntegration } from 'astro';
import { passthroughImageService } from 'astro/config';
import type { Plugin } from 'vite';
import type { Course } from '../compiler/course/course.ts';
import { remarkLesson } from '../compiler/page/index.ts';
import { remarkTexSyntax } from '../compiler/parse/syntax.ts';
import { checkCourse } from './check.ts';
import { packageFile } from '../system/files.ts';
import { openCourse } from './open-course.ts';
import { attachmentsPlugin, copyAttachments } from './plugins/attachments.ts';
import { faultsPlugin } from './plugins/faults.ts';
import { cellWorkerPlugin } from './plugins/cell-worker.ts';
import { TOOLS, toolsOf } from './contents.ts';
import { coursePlugin } from './plugins/course.ts';
import { publicModules, registriesPlugin } from './plugins/registries.ts';
import { moveVariants, variantsPlugin } from './plugins/variants.ts';
import { removeWithheldFiles } from './withheld-files.ts';
import { writeFonts } from './fonts.ts';
import { writeOffline } from './offline/manifest.ts';
import { readOptions, refuse, type SplinebookOptions } from './options.ts';
import { readNeeds } from '../compiler/page/needs.ts';
import { errorsIn, together } from '../compiler/tree/faults.ts';
import { BuiltFiles } from './built-files.ts';
import { SCRIPT_GROUPS } from './script-groups.ts';
import { keepOnly } from './scorm/prune.ts';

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

/** A SCORM package's addresses count from its page, and Vite would count a preload's from its script. */
const NO_PRELOADS: Plugin = {
  name: 'splinebook:no-preloads',
  configEnvironment: () => ({ build: { modulePreload: false } }),
};

/** The build rewrites newer CSS, such as nesting and light-dark(), for these. */
const BROWSERS = ['safari16.4', 'chrome111', 'firefox121'];

export default function splinebook(given: SplinebookOptions): AstroIntegration {
  const options = readOptions(given);
  let course: Course;
  const built = new BuiltFiles(() => course.itemsWithPlots('published'));
  let [needsFile, variantsFolder] = ['', ''];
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
        const scratch = fileURLToPath(createCodegenDir());
        needsFile = join(scratch, `needs-${randomUUID()}.jsonl`);
        // A build has a folder of its own, so that it never publishes what the development server or another build wrote.
        variantsFolder = join(scratch, `variants-${command === 'build' ? randomUUID() : command}`);
        const mode = command === 'build' ? { isPreview: false, needsFile } : { isPreview: command === 'dev' };
        course = openCourse(options, { root, base, packed, variantsFolder, ...mode });
        const faults = command === 'build' ? await checkCourse(course) : [];
        if (errorsIn(faults).length > 0) throw together(faults);
        for (const { message } of faults) logger.warn(message);

        for (const [pattern, file] of Object.entries(PAGES).slice(0, packed ? 1 : undefined))
          injectRoute({ pattern, entrypoint: packageFile(`src/site/pages/${file}`) });
        const hasOwnReview = ['review.astro', 'review'].some((name) =>
          existsSync(join(root, 'src/pages', name)),
        );
        if (toolsOf(course).length === TOOLS.length && !hasOwnReview)
          injectRoute({ pattern: '/review', entrypoint: packageFile('src/site/pages/review.astro') });
        if (!isInPublic('favicon.svg')) {
          injectRoute({ pattern: '/favicon.svg', entrypoint: packageFile('src/site/pages/favicon.ts') });
        }
        if (site && !isInPublic('sitemap.xml'))
          injectRoute({ pattern: '/sitemap.xml', entrypoint: packageFile('src/site/pages/sitemap.ts') });
        const registries = (): Plugin =>
          registriesPlugin(packageFile(''), (isForBrowser) =>
            course.itemsWithPlots('published', isForBrowser ? course.publicItems : course.items),
          );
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
              registries(),
              attachmentsPlugin(course),
              variantsPlugin(variantsFolder),
              faultsPlugin(course),
              built.plugin,
              packed ? NO_PRELOADS : [],
              cellWorkerPlugin(packageFile('src/practice/kinds/code/worker.ts'), base, registries()),
            ],
            build: { assetsInlineLimit: 0, cssTarget: BROWSERS },
            environments: {
              client: {
                build: { rolldownOptions: { output: { codeSplitting: { groups: SCRIPT_GROUPS } } } },
              },
            },
            // Lessons and figures share the site's own copy of the engine and the kit.
            resolve: {
              noExternal: ['splinebook'],
              alias: {
                ...publicModules(packageFile('')),
                'virtual:splinebook/fonts': await writeFonts(scratch),
              },
            },
            optimizeDeps: {
              exclude: ['splinebook'],
              include: [
                'd3-array',
                'd3-interpolate',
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
        const [site, pages] = [fileURLToPath(dir), readNeeds(needsFile)];
        rmSync(needsFile, { force: true });
        copyAttachments(course, site);
        moveVariants(variantsFolder, site);
        removeWithheldFiles(course, publicFolder, site);
        const { packed } = course.settings;
        if (packed) keepOnly(packed, { site, publicFolder }, pages, built);
        else writeOffline(site, pages, built);
      },
    },
  };
  // The splinebook command reads a course's options from its configuration.
  return Object.assign(integration, { options });
}
