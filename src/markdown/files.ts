import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';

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
