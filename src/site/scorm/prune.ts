import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { allFilesIn, isFile } from '../../system/files.ts';
import type { BuiltFiles } from '../built-files.ts';

/** Leaves one page in a built site, with the files that it needs. That is the content of a SCORM package. */
export function keepOnly(
  route: string,
  folders: { site: string; publicFolder: string },
  pages: Map<string, Set<string>>,
  built: BuiltFiles,
): void {
  const needs = pages.get(route) ?? new Set();
  const kept = new Set([`${route.slice(1)}index.html`, ...built.assetsOf(folders.site, pages)(route)]);
  for (const file of allFilesIn(folders.site)) {
    const isDeclared =
      needs.has(`files/${file}`) || (needs.has('files/*') && isFile(join(folders.publicFolder, file)));
    if (!isDeclared && !kept.has(file)) rmSync(join(folders.site, file));
  }
}
