// The files of a folder, or of the zip that a learning platform gives. A zip is read in memory and never unpacked.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join, relative, resolve, sep } from 'node:path';
import { unzipSync, type UnzipFileInfo } from 'fflate';
import { CommandError } from '../../system/command-error.ts';
import { LARGEST_HAND_IN } from '../../practice/homework/hand-in.ts';

const MOST = { zip: 200e6, entries: 20_000, unpacked: 500e6 };
const TOO_LARGE = `It is larger than ${LARGEST_HAND_IN / 1e6} MB, which no hand-in is.`;

export type Entry = { file: string; bytes: Uint8Array; cause?: undefined } | { file: string; cause: string };

/** What operating systems add to folders and zips. */
const isClutter = (name: string): boolean =>
  /(^|\/)(__MACOSX\/|\.DS_Store$|\._|Thumbs\.db$|desktop\.ini$)|\/$/.test(name);

function inZip(path: string): Entry[] {
  if (statSync(path).size > MOST.zip)
    throw new CommandError(`${path} is larger than ${MOST.zip / 1e6} MB. Unpack it, and mark the folder.`);
  const zip = readFileSync(path);
  const listed: UnzipFileInfo[] = [];
  try {
    unzipSync(zip, { filter: (info) => listed.push(info) < 0 });
  } catch {
    throw new CommandError(`${path} is not a zip that can be read. Download it again.`);
  }
  const isSmall = ({ size, originalSize }: UnzipFileInfo): boolean =>
    Math.max(size, originalSize) <= LARGEST_HAND_IN;
  const unpacked = listed
    .filter(isSmall)
    .reduce((sum, { size, originalSize }) => sum + Math.max(size, originalSize), 0);
  if (listed.length > MOST.entries || unpacked > MOST.unpacked)
    throw new CommandError(
      `${path} has more than ${MOST.entries} files, or unpacks to more than ${MOST.unpacked / 1e6} MB.`,
    );

  const take = (
    isWanted: (info: UnzipFileInfo, index: number) => boolean,
  ): Record<string, Uint8Array> | undefined => {
    let index = 0;
    try {
      return unzipSync(zip, { filter: (info) => isWanted(info, index++) });
    } catch {
      return undefined;
    }
  };
  // One pass serves, unless an entry is damaged or two have one name.
  const all = new Set(listed.map(({ name }) => name)).size === listed.length ? take(isSmall) : undefined;
  return listed.flatMap((info, i): Entry[] => {
    const file = info.name.replaceAll('\\', '/');
    if (isClutter(file)) return [];
    if (!isSmall(info)) return [{ file, cause: TOO_LARGE }];
    const bytes = (all ?? take((_, index) => index === i))?.[info.name];
    return [
      bytes instanceof Uint8Array
        ? { file, bytes }
        : { file, cause: 'It is damaged, or locked with a password, inside the zip.' },
    ];
  });
}

/** `out` is where the results go, which may be inside the folder. */
export function collect(path: string, out: string): Entry[] {
  if (!existsSync(path)) throw new CommandError(`there is no folder or zip at ${path}.`);
  const read = (place: string, file: string): Entry =>
    statSync(place).size > LARGEST_HAND_IN
      ? { file, cause: TOO_LARGE }
      : { file, bytes: readFileSync(place) };
  if (!statSync(path).isDirectory())
    return /\.json$/i.test(path) ? [read(path, basename(path))] : inZip(path);
  return readdirSync(path, { recursive: true, withFileTypes: true })
    .flatMap((entry): Entry[] => {
      const place = join(entry.parentPath, entry.name);
      const file = relative(path, place).replaceAll(sep, '/');
      const isResult =
        resolve(entry.parentPath) === resolve(out) && /^(marks.*\.csv|report\.html)$/.test(entry.name);
      if (entry.isDirectory() || isClutter(file) || isResult) return [];
      return [entry.isFile() ? read(place, file) : { file, cause: 'It is a link, and not a file.' }];
    })
    .sort((a, b) => a.file.localeCompare(b.file));
}
