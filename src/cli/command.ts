import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { CommandError } from '../system/command-error.ts';

export const USAGE = `Usage: splinebook <command>

  init                  Writes a course into the current folder: its configuration, a copy of every lesson,
                        its scripts and a GitHub Pages workflow. No file is ever overwritten.
  init --linked         The same, but the lessons stay in the package, so that an upgrade brings corrections.
  init --blank          The same, with one short lesson in place of the whole course.
  eject <lesson>        Copies one lesson from the package into content/, for you to edit.
  check                 Lists every fault in every page, drafts too, and builds nothing.
  import <file>…        Turns .tex, .ipynb, .qmd, .Rmd and Markdown files into lessons in content/.
    --project <folder>  The folder whose files the notes may use, if it is not found by itself.
  mark <folder or zip>  Marks students' hand-ins, and writes marks.csv and report.html.
    --out <folder>      Where to write them. Left out, it is marks/.
    --sheet <homework>  Which homework, if not the one that most files are for.
    --any-version       Marks files from before a question was changed, too.
  scorm <page>          Packs a lesson, or homework with instant feedback, as SCORM 1.2.
    --out <zip>         Where to write it. Left out, it is <page>.zip.
  dev, build, preview   Astro's commands, run on a Node that is new enough.`;

export class UsageError extends Error {}

export function configIn(folder: string): string {
  const path = ['mjs', 'js', 'ts', 'mts']
    .map((ending) => join(folder, `astro.config.${ending}`))
    .find(existsSync);
  if (!path)
    throw new CommandError('there is no astro.config.mjs here. Run this in the folder of your course.');
  return path;
}

/** The plain words of a command line, and the value of each `known` option. */
export function readWords(
  words: readonly string[],
  known: readonly string[],
): { names: string[]; options: Record<string, string | undefined> } {
  const read: ReturnType<typeof readWords> = { names: [], options: {} };
  for (let i = 0; i < words.length; i++) {
    const [, name, value] = /^--?([^=]+)(?:=(.*))?$/.exec(words[i]) ?? [];
    if (!name) read.names.push(words[i]);
    else if (!known.includes(name)) throw new UsageError(`"${words[i]}" is not a command or option.`);
    else if (!(read.options[name] = value ?? words[++i])) throw new UsageError(`--${name} needs a value.`);
  }
  return read;
}

/** Prints what a command says, or why it could not be carried out. */
export async function runCommand(command: () => string[] | Promise<string[]>): Promise<void> {
  try {
    console.log((await command()).join('\n'));
  } catch (error) {
    const isOfFiles = error instanceof Error && 'syscall' in error;
    if (!(error instanceof CommandError || error instanceof UsageError || isOfFiles)) throw error;
    console.error(`splinebook: ${error.message}${error instanceof UsageError ? `\n\n${USAGE}` : ''}`);
    process.exitCode = error instanceof UsageError ? 2 : 1;
  }
}
