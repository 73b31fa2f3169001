// Which files make up a course: the project's own, and those that it takes from the package.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Roots } from './catalogue.ts';
import { CommandError } from '../../system/command-error.ts';
import { filesIn } from '../../system/files.ts';
import type { Schedule } from './schedule.ts';
import { suggestion } from '../tree/names.ts';

export interface Choice extends Schedule {
  lesson: string;
}

export type Selection = 'all' | readonly Choice[];

export interface Source {
  path: string;
  /** From the project's root, as in messages. */
  file: string;
  /** Such as "/part/name/". */
  route: string;
  /**
   * A `project` page is in the author's folder. A `linked` page is read from the package. So is the `guide`, which
   * only the development server adds.
   */
  origin: 'project' | 'linked' | 'guide';
}

/** A choice of lessons that names one twice, or one that does not exist. */
export class SelectionError extends CommandError {}

export function sourcesIn(root: string, origin: Source['origin']): Source[] {
  return filesIn(join(root, 'content'), /\.mdx?$/).map((name) => ({
    path: join(root, 'content', name).replaceAll('\\', '/'),
    file: `${origin === 'project' ? '' : 'node_modules/splinebook/'}content/${name}`,
    route: `/${name}`.replace(/(\/index)?\.mdx?$/, '') + '/',
    origin,
  }));
}

export const isGuide = ({ route }: Source): boolean => route.startsWith('/guide/');

export const shippedLessons = (packageRoot: string): Source[] =>
  sourcesIn(packageRoot, 'linked').filter((source) => source.route !== '/' && !isGuide(source));

/** A lesson is named by its file, as "bezier", or with its folder too. */
export function sourceNamed<T extends Source>(name: string, sources: readonly T[]): T {
  const ending = `/${name.replace(/^\/|\/$|\.mdx?$/g, '')}/`;
  const found =
    sources.find(({ route }) => route === ending) ?? sources.find(({ route }) => route.endsWith(ending));
  if (found) return found;
  const names = [...new Set(sources.map(({ route }) => route.split('/').at(-2) ?? ''))].filter(Boolean);
  throw new SelectionError(
    `there is no lesson "${name}".${suggestion(name, names) || ` Use any of: ${names.join(', ')}.`}`,
  );
}

/** The course's files, and what its list of lessons says of each route. A file of the project's own always wins. */
export function selectSources(
  { root, packageRoot }: Roots,
  selection: Selection,
  withGuide: boolean,
): { sources: Source[]; choices: Map<string, Choice> } {
  const [inProject, shipped] = [sourcesIn(root, 'project'), shippedLessons(packageRoot)];
  const choices = new Map<string, Choice>();
  for (const choice of selection === 'all' ? [] : selection) {
    const { route } = sourceNamed(choice.lesson, [...inProject, ...shipped]);
    if (choices.has(route))
      throw new SelectionError(`the lesson "${choice.lesson}" is listed twice. Remove one.`);
    choices.set(route, choice);
  }
  const linked = shipped.filter(({ route }) => selection === 'all' || choices.has(route));
  const guide =
    withGuide && !existsSync(join(root, 'content/guide'))
      ? sourcesIn(packageRoot, 'guide').filter(isGuide)
      : [];
  const isFree = ({ route }: Source): boolean =>
    !inProject.some((source) => source.route === route) &&
    !['.astro', '/index.astro'].some((end) => existsSync(join(root, 'src/pages', route.slice(0, -1) + end)));
  return { sources: [...inProject, ...[...linked, ...guide].filter(isFree)], choices };
}
