import { existsSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Course } from '../compiler/course/course.ts';
import { allFilesIn, filesIn } from '../system/files.ts';

const READABLE = /\.(html|css|js|json|xml|webmanifest)$/;

/** Astro copies all of public/. What only unpublished pages or solutions name is taken out of the built site again. */
export function removeWithheldFiles(course: Course, publicFolder: string, site: string): void {
  const names = (text: string, file: string): boolean =>
    [basename(file), encodeURI(basename(file))].some((name) => text.includes(name));
  const sources = [...course.withheld, ...course.lessons.filter(({ front }) => front.homework)].map(
    ({ path }) => readFileSync(path, 'utf8'),
  );
  const suspects = filesIn(publicFolder, /\.\w+$/).filter((file) =>
    sources.some((source) => names(source, file)),
  );
  if (suspects.length === 0) return;
  // An author's own pages and styles declare no needs, so the built files are the only full record of what is in use.
  const published = allFilesIn(site)
    .filter((file) => READABLE.test(file))
    .map((file) => readFileSync(join(site, file), 'utf8'));
  for (const file of suspects)
    if (
      !published.some((text) => text.includes(file) || text.includes(encodeURI(file))) &&
      existsSync(join(site, file))
    )
      rmSync(join(site, file));
}
