import { constants, copyFileSync, mkdirSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { shippedLessons, sourceNamed, sourcesIn } from '../compiler/sources/selection.ts';
import { configIn } from './command.ts';
import { CommandError } from '../system/command-error.ts';
import { packageFile } from '../system/files.ts';

/** Copies a shipped lesson into the course in `folder`, and says what it did. */
export function eject(folder: string, name: string): string[] {
  configIn(folder);
  const { path, route } = sourceNamed(name, shippedLessons(packageFile('')));
  const present = sourcesIn(folder, 'project').find((source) => source.route === route);
  if (present)
    throw new CommandError(`${present.file} is already there, and was kept. Delete it first to start again.`);
  const file = relative(packageFile(''), path).replaceAll('\\', '/');
  mkdirSync(dirname(join(folder, file)), { recursive: true });
  copyFileSync(path, join(folder, file), constants.COPYFILE_EXCL);
  return [
    `Wrote ${file}. It is now served in place of the package's, so upgrades no longer change its text. Delete it to go back.`,
  ];
}
