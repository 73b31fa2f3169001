import { existsSync, readdirSync } from 'node:fs';

/** Paths below a folder, with forward slashes. Names that start with "_" or "." are left out. */
export function filesIn(folder: string, pattern: RegExp): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => name.replaceAll('\\', '/'))
    .filter((name) => pattern.test(name) && !/(^|\/)[_.]/.test(name))
    .sort();
}
