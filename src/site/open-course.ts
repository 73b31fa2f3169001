import { readdirSync } from 'node:fs';
import { packageFile } from '../system/files.ts';
import { Course, type CourseSettings } from '../compiler/course/course.ts';
import { SelectionError } from '../compiler/sources/selection.ts';
import { BLOCK_TAGS } from '../compiler/tree/block-tags.ts';
import { INNER_TAGS, KINDS } from '../compiler/tree/exercise-tags.ts';
import { TOOLS } from './contents.ts';
import { refuse, type Options } from './options.ts';

export function openCourse(
  { macros, lessons, timeZone }: Options,
  settings: Pick<CourseSettings, 'root' | 'base' | 'isPreview' | 'packed' | 'needsFile' | 'variantsFolder'>,
): Course {
  const components = [
    ...readdirSync(packageFile('components')).flatMap((file) => /^(\w+)\.astro$/.exec(file)?.[1] ?? []),
    ...BLOCK_TAGS.keys(),
    ...KINDS.keys(),
    ...INNER_TAGS.keys(),
    'Plot',
  ];
  const routes = TOOLS.map(({ route }) => route);
  try {
    return new Course({
      ...settings,
      packageRoot: packageFile(''),
      macros,
      lessons,
      timeZone,
      components,
      routes,
    });
  } catch (error) {
    throw error instanceof SelectionError ? refuse(error.message) : error;
  }
}
