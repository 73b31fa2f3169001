import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The full path of a file of this package. This module runs from src/system/, or compiled from lib/system/. */
export const packageFile = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** The paths of all files below a folder, with forward slashes. */
export const allFilesIn = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll('\\', '/'));

/** Paths below a folder, with forward slashes. Names that start with "_" or "." are left out. */
export function filesIn(folder: string, pattern: RegExp): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => name.replaceAll('\\', '/'))
    .filter((name) => pattern.test(name) && !/(^|\/)[_.]/.test(name))
    .sort();
}

export const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();

/** Whether a path that exists is inside a folder, once links are followed. */
export function isInside(folder: string, path: string): boolean {
  const from = relative(realpathSync(folder), realpathSync(path));
  return !isAbsolute(from) && from.split(sep)[0] !== '..';
}
