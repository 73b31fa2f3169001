// A page declares what it needs while it is compiled and rendered. Offline reading and SCORM packages go by that.
//
//   figures/<name>, goals/<name>, drills/<name>   the course's code
//   exercises/<folder>                            the controller of a kind of exercise
//   scripts/<file>                                the script in one of the site's .astro files, such as scripts/review
//   variants/<hash>                               the files of a question's variants
//   images/<stem>                                 an image that Astro publishes under a hashed name
//   files/<path>                                  a file of public/ or beside a lesson; files/* is any in public/
//
// Astro renders pages apart from the integration, so they meet in a file, with a line for each declaration.
import { appendFileSync, existsSync, readFileSync } from 'node:fs';

/** The name of a variant's file. It has a hash of all the variants of its question, and its own number. */
export const VARIANT_FILE = /variant\.([\da-f]+)\.\d+\.json$/;

/** The development server has no such file, and declares nothing. */
export function declareNeeds(file: string | undefined, route: string, needs: Iterable<string>): void {
  if (file) appendFileSync(file, `${JSON.stringify([route, ...needs])}\n`);
}

/** Each page's needs, by route. */
export function readNeeds(file: string): Map<string, Set<string>> {
  const pages = new Map<string, Set<string>>();
  for (const line of existsSync(file) ? readFileSync(file, 'utf8').trim().split('\n') : []) {
    const [route, ...needs]: string[] = JSON.parse(line);
    pages.set(route, new Set([...(pages.get(route) ?? []), ...needs]));
  }
  return pages;
}
