import { checkCourse } from '../../src/site/check.ts';
import { openCourse } from '../../src/site/open-course.ts';
import { readOptions } from '../../src/site/options.ts';
import { makeProject } from './project.ts';

/** A course as a build would read it, without the build. */
export const courseOf = (name, files, options = {}) =>
  openCourse(readOptions({ title: 'A', ...options }), {
    root: makeProject(name, files),
    base: '/',
    isPreview: false,
  });

/** The messages with which a build of it would stop. */
export async function refusalOf(...course) {
  try {
    return (await checkCourse(courseOf(...course))).map(({ message }) => message).join('\n');
  } catch (error) {
    return error.message;
  }
}
