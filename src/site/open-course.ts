import { readdirSync } from 'node:fs';
import { own } from '../cli/command.ts';
import { Course, type CourseSettings } from '../markdown/course.ts';
import { SelectionError } from '../markdown/selection.ts';
import { TOOLS } from './contents.ts';
import { refuse, type Options } from './options.ts';

export function openCourse(
  { macros, lessons, timeZone }: Options,
  settings: Pick<CourseSettings, 'root' | 'base' | 'isPreview' | 'packed'>,
): Course {
  const components = readdirSync(own('components')).flatMap((file) => /^(\w+)\.astro$/.exec(file)?.[1] ?? []);
  const routes = TOOLS.map(({ route }) => route);
  try {
    return new Course({ ...settings, packageRoot: own(''), macros, lessons, timeZone, components, routes });
  } catch (error) {
    throw error instanceof SelectionError ? refuse(error.message) : error;
  }
}
