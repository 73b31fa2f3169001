// splinebook import
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, extname, join, relative, resolve } from 'node:path';
import type { RootContent } from 'mdast';
import { stringify } from 'yaml';
import { CommandError } from '../system/command-error.ts';
import { count } from '../kit/display/numbers.ts';
import type { Course } from '../compiler/course/course.ts';
import { isFile } from '../system/files.ts';
import { slugOf } from '../compiler/tree/names.ts';
import { faultsOf } from '../site/check.ts';
import { fromBlocks } from './blocks.ts';
import { nameLabels, resolveReferences, type Page } from './cross-references.ts';
import { Notes } from './notes.ts';
import { KINDS, readPage } from './page.ts';
import { PandocError } from './pandoc.ts';
import { Project } from './project.ts';
import { codeOf } from './raw.ts';
import { textOfBlock } from './write.ts';
import { errorsIn } from '../compiler/tree/faults.ts';

const MOST_ROUNDS = 20;

function nameFor(path: string, course: Course, taken: readonly string[]): string {
  if (!isFile(path)) throw new CommandError('there is no such file.');
  if (!KINDS.test(path)) throw new CommandError('import reads .tex, .ipynb, .qmd, .Rmd and Markdown files.');
  const stem = basename(path, extname(path));
  const own =
    slugOf(
      /^(index|readme|main)$/i.test(stem) && taken.length + Number(/^index$/i.test(stem)) > 0
        ? basename(dirname(path))
        : stem,
    ) || 'notes';
  const isReserved = (name: string): boolean =>
    taken.includes(name) ||
    ['index', 'guide', 'embed', '404'].includes(name) ||
    course.settings.routes.includes(`/${name}/`);
  const name =
    [own, `${slugOf(basename(dirname(path)))}-${own}`].find((candidate) => !isReserved(candidate)) ??
    `${own}-${taken.length + 1}`;
  const present = [
    `${name}.mdx`,
    `${name}.md`,
    `${name}/index.mdx`,
    `${name}/index.md`,
    `${name}-files`,
  ].find((file) => existsSync(join(course.settings.root, 'content', file)));
  if (present)
    throw new CommandError(
      `content/${present} is already there, and nothing is ever overwritten. Move or rename it first.`,
    );
  return name;
}

/** Writes a page, and gives the line on which each of its blocks starts. */
function write({ notes, tree }: Page, folder: string, flag: 'w' | 'wx'): number[] {
  const { title, description, ...rest } = notes.front;
  const front = stringify({ title, description, ...rest }, { lineWidth: 0 });
  const pieces = [`---\n${front === '{}\n' ? '' : front}---`, ...tree.children.map(textOfBlock)];
  writeFileSync(join(folder, `${notes.name}.mdx`), `${pieces.join('\n\n')}\n`, { flag });
  let line = 1;
  return pieces.map((piece) => (line += piece.split('\n').length + 1));
}

/** The last resort: a block that would stop the build is shown as its text. */
async function writeUntilSound(pages: Page[], course: Course): Promise<void> {
  const folder = join(course.settings.root, 'content');
  for (let round = 0, changed = pages, starts = new Map<Page, number[]>(); changed.length > 0; round++) {
    if (round === MOST_ROUNDS)
      throw new CommandError('the pages still have faults. Run "splinebook check" to see them.');
    for (const page of changed) starts.set(page, write(page, folder, round === 0 ? 'wx' : 'w'));
    course.refresh();
    const fileOf = ({ notes }: Page): string => `content/${notes.name}.mdx`;
    const lessons = [...course.lessons, ...course.withheld].filter(({ file }) =>
      pages.some((page) => fileOf(page) === file),
    );
    const faults = errorsIn(await faultsOf(course, lessons));
    changed = pages.filter((page) => faults.some(({ file }) => file === fileOf(page)));
    for (const page of changed) {
      const { notes, tree } = page;
      const own = faults.filter(({ file }) => file === fileOf(page));
      for (const [index, problem] of new Map(
        own.map(({ line, problem }) => [
          starts.get(page)?.findLastIndex((start) => start <= line) ?? -1,
          problem,
        ]),
      )) {
        const source = index < 0 ? stringify(notes.front) : textOfBlock(tree.children[index]);
        const words = source.match(/[\p{L} ]{20,}/u)?.[0] ?? '';
        const missing = {
          ...notes.missing(`Text that the build would refuse: ${problem}`, codeOf(source, true), words),
          type: 'mdxJsxFlowElement',
        } as RootContent;
        if (index >= 0) tree.children[index] = missing;
        else {
          tree.children.push(missing);
          Object.assign(notes.front, {
            title: undefined,
            description: undefined,
            draft: notes.front.draft ? true : undefined,
          });
        }
      }
    }
  }
}

function reportOn({ notes }: Page): string[] {
  const losses = notes.losses.toSorted((a, b) => a.path.localeCompare(b.path) || a.line - b.line);
  const shown = (path: string): string => (relative('.', path).startsWith('..') ? path : relative('.', path));
  return [
    `Wrote content/${notes.name}.mdx${notes.files.size > 0 ? ` and ${count(notes.files.size, 'file')}` : ''}. ${losses.length > 0 ? `${count(losses.length, 'thing')} did not come across:` : 'All of it came across.'}`,
    ...new Set(losses.map(({ path, line, what }) => `${shown(path)}:${line}: ${what.replace(/:$/, '.')}`)),
  ];
}

/** A file that cannot be imported is named with its cause, and the rest still are. */
export async function importNotes(
  files: readonly string[],
  course: Course,
  root?: string,
): Promise<{ lines: string[]; refusals: string[] }> {
  const [pages, refusals] = [[] as Page[], [] as string[]];
  for (const [path, file] of new Map(files.map((name) => [resolve(name), name]))) {
    try {
      const name = nameFor(
        path,
        course,
        pages.map(({ notes }) => notes.name),
      );
      pages.push(
        readPage(new Notes(path, name, new Project(path, root), fromBlocks), course.settings.macros),
      );
    } catch (error) {
      if (!(error instanceof CommandError || error instanceof PandocError)) throw error;
      refusals.push(
        `${file} was not imported: ${error instanceof PandocError ? `Pandoc cannot read it (${error.message}).` : error.message}`,
      );
    }
  }
  const taken = new Set(
    [...course.lessons, ...course.withheld].flatMap(({ labels }) => labels.map(({ name }) => name)),
  );
  for (const page of pages) nameLabels(page, taken);
  for (const page of pages) resolveReferences(page, pages, course);
  const folder = join(course.settings.root, 'content');
  mkdirSync(folder, { recursive: true });
  for (const [name, bytes] of pages.flatMap(({ notes }) => [...notes.files])) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), bytes, { flag: 'wx' });
  }
  await writeUntilSound(pages, course);
  return { lines: pages.flatMap(reportOn), refusals };
}
