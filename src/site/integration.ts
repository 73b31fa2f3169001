import { existsSync, readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { unified } from '@astrojs/markdown-remark';
import mdx from '@astrojs/mdx';
import type { AstroIntegration } from 'astro';
import { passthroughImageService } from 'astro/config';
import { Course } from '../markdown/course.ts';
import { remarkLesson } from '../markdown/plugin.ts';
import { remarkTexSyntax } from '../markdown/syntax.ts';
import { TOOLS } from './contents.ts';
import { coursePlugin } from './course-plugin.ts';
import { writeFonts } from './fonts.ts';
import { OfflineManifest } from './offline/manifest.ts';
import { readOptions, type SplinebookOptions } from './options.ts';

export type { SplinebookOptions };

/** A file of this package. This module runs from src/site/, or compiled from lib/site/. */
const own = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

const PAGES = {
  '/[...route]': 'lesson.astro',
  '/embed/[figure]': 'embed.astro',
  '/playground': 'playground.astro',
  '/worksheet': 'worksheet.astro',
  '/404': 'not-found.astro',
  '/sw.js': 'service-worker.ts',
  '/search.json': 'search.ts',
};

/** What most figures use goes in one script, which compresses better than many. The rest loads with its figure. */
const CLIENT_CHUNKS = {
  output: { codeSplitting: { groups: [{ name: 'core', minShareCount: 24 }] } },
};

export default function splinebook(given: SplinebookOptions): AstroIntegration {
  const options = readOptions(given);
  const offline = new OfflineManifest();
  return {
    name: 'splinebook',
    hooks: {
      'astro:config:setup': async ({ config, command, createCodegenDir, injectRoute, updateConfig }) => {
        const root = fileURLToPath(config.root);
        const base = `/${process.env.BASE_PATH || config.base}/`.replace(/\/+/g, '/');
        const course = new Course({
          root,
          base,
          macros: options.macros,
          figureFolders: [own('src/figures'), `${root}figures`],
          components: readdirSync(own('components')).flatMap(
            (file) => /^(\w+)\.astro$/.exec(file)?.[1] ?? [],
          ),
          routes: TOOLS.map(({ route }) => route),
        });
        // A file that cannot be read would otherwise show up as broken references in the others.
        const [problem] = course.problems.values();
        if (problem && command === 'build') throw problem;

        for (const [pattern, file] of Object.entries(PAGES))
          injectRoute({ pattern, entrypoint: own(`src/site/pages/${file}`) });
        if (!existsSync(new URL('favicon.svg', config.publicDir))) {
          injectRoute({ pattern: '/favicon.svg', entrypoint: own('src/site/pages/favicon.ts') });
        }
        updateConfig({
          base,
          site: process.env.SITE || config.site,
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
            plugins: [coursePlugin(course, options), offline.plugin],
            build: { assetsInlineLimit: 0 },
            environments: { client: { build: { rolldownOptions: CLIENT_CHUNKS } } },
            // Lessons and figures share the site's own copy of the engine and the kit.
            resolve: {
              noExternal: ['splinebook'],
              alias: {
                'splinebook/engine': own('src/engine/index.ts'),
                'splinebook/kit': own('src/kit/index.ts'),
                'virtual:splinebook/fonts': await writeFonts(fileURLToPath(createCodegenDir())),
                'splinebook/goal': own('src/practice/goal.ts'),
              },
            },
            optimizeDeps: {
              exclude: ['splinebook'],
              include: [
                'd3-array',
                'd3-selection',
                'd3-shape',
                'fraction.js',
                'minisearch',
                'd3-random',
                'acorn',
                'papaparse',
                '@lezer/highlight',
                ...['commands', 'lang-javascript', 'language', 'view'].map((name) => `@codemirror/${name}`),
              ],
            },
          },
        });
      },
      'astro:build:done': ({ dir }) => offline.write(fileURLToPath(dir)),
    },
  };
}
