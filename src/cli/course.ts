import { pathToFileURL } from 'node:url';
import { runnerImport } from 'vite';
import type { Course } from '../compiler/course/course.ts';
import { openCourse } from '../site/open-course.ts';
import type { Options } from '../site/options.ts';
import { configIn } from './command.ts';
import { CommandError } from '../system/command-error.ts';

type Config = { default?: { integrations?: ({ name?: string; options?: Options } | undefined)[] } };

/** The course in a folder, as its configuration describes it. Drafts count as pages. */
export async function courseIn(root: string): Promise<Course> {
  const path = configIn(root);
  try {
    const config: Config = path.endsWith('js')
      ? await import(pathToFileURL(path).href)
      : (await runnerImport<Config>(path)).module;
    const options = config.default?.integrations?.flat().find((item) => item?.name === 'splinebook')?.options;
    if (!options) throw new Error('astro.config.mjs does not have splinebook() among its integrations.');
    return openCourse(options, { root, base: '/', isPreview: true });
  } catch (error) {
    throw error instanceof Error ? new CommandError(error.message) : error;
  }
}
