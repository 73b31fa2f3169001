// The folder that a set of notes lives in. Nothing outside it is read or copied.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, relative, resolve } from 'node:path';
import { decodeText } from '../kit/text-file.ts';
import { isFile, isInside } from '../system/files.ts';

export const LARGEST_FILE = 25e6;
const MARKS = /^(\.git|\.obsidian|_quarto\.ya?ml|_bookdown\.yml|myst\.yml|_toc\.yml|_config\.yml|.*\.Rproj)$/;
const MOST_SEARCHED = 3000;

/** The nearest folder above that is marked as a project, short of the home folder. Else the file's own. */
function rootOf(path: string): string {
  for (
    let folder = dirname(path);
    folder !== homedir() && folder !== dirname(folder);
    folder = dirname(folder)
  )
    if (readdirSync(folder).some((name) => MARKS.test(name))) return folder;
  return dirname(path);
}

export type Found = { path: string; why?: undefined } | { path?: undefined; why: string };

export class Project {
  readonly root: string;
  private listing?: string[];

  constructor(path: string, root = rootOf(path)) {
    this.root = resolve(root);
  }

  /** The first of `names` that is a file under one of `folders`. A name that starts with / counts from the root. */
  find(names: readonly string[], folders: readonly string[]): Found {
    const paths = names
      .flatMap((name) => [...folders.map((folder) => resolve(folder, name)), join(this.root, name)])
      .filter((path) => !path.includes('\0') && isFile(path));
    const path = paths.find(
      (found) => isInside(this.root, found) && !/(^|[\\/])\.[^.]/.test(relative(this.root, found)),
    );
    if (!path) return { why: paths.length > 0 ? 'lies outside the notes’ project' : 'was not found' };
    return statSync(path).size > LARGEST_FILE ? { why: `is larger than ${LARGEST_FILE / 1e6} MB` } : { path };
  }

  /** Its files, the shallowest first. */
  files(pattern: RegExp): string[] {
    if (!this.listing) {
      this.listing = [];
      const folders = [this.root];
      for (const folder of folders) {
        if (this.listing.length + folders.length > MOST_SEARCHED) break;
        for (const entry of readdirSync(folder, { withFileTypes: true })) {
          if (/^(\.|node_modules$)/.test(entry.name)) continue;
          if (entry.isDirectory()) folders.push(join(folder, entry.name));
          else if (entry.isFile()) this.listing.push(join(folder, entry.name));
        }
      }
    }
    return this.listing.filter((path) => pattern.test(path) && statSync(path).size <= LARGEST_FILE);
  }
}

export const readText = (path: string): string => decodeText(readFileSync(path));
