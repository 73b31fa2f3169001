// From one file of notes to the tree of its page.
import { statSync } from 'node:fs';
import { extname } from 'node:path';
import type { Heading, Root, RootContent } from 'mdast';
import { visit } from 'unist-util-visit';
import { CommandError } from '../system/command-error.ts';
import { readWorks, type Work, type Works } from '../compiler/outline/bibliography.ts';
import { isElement, text } from '../compiler/tree/nodes.ts';
import type { Macros } from '../compiler/tex/typeset.ts';
import { fromBlocks } from './blocks.ts';
import type { Page } from './cross-references.ts';
import { mendFormulas } from './formulas.ts';
import { readLatex } from './latex.ts';
import { markdownOf, readMarkdownText } from './markdown.ts';
import { notebookOf } from './notebook.ts';
import type { Notes } from './notes.ts';
import { LARGEST_FILE, readText } from './project.ts';
import { phraseOf } from './write.ts';

export const KINDS = /\.(tex|ltx|ipynb|qmd|rmd|md|markdown|mdown|mkd|myst)$/i;

/** Looks in the .bib files that the notes name, and only then in the rest of their project. */
function librarian(notes: Notes): (key: string) => Work | undefined {
  const read = new Map<string, Works>();
  let others: string[] | undefined;
  const lookIn = (texts: string[], key: string): Work | undefined =>
    texts
      .values()
      .filter((bib) => bib.includes(key))
      .map((bib) => (read.get(bib) ?? read.set(bib, readWorks(bib)).get(bib))?.get(key))
      .find(Boolean);
  return (key) =>
    lookIn(notes.bibliographies, key) ??
    lookIn((others ??= notes.project.files(/\.bib$/).map(readText)), key);
}

/** A first heading that is alone at its level is the title. The rest start at level 2. */
function arrangeHeadings(tree: Root, { front }: Notes): void {
  const headings: Heading[] = [];
  visit(tree, 'heading', (node) => void headings.push(node));
  const [first, ...rest] = headings;
  const index = tree.children.indexOf(first);
  if (
    !front.title &&
    index >= 0 &&
    (first.depth === 1 ? index < 4 : index === 0) &&
    rest.every(({ depth }) => depth > first.depth)
  ) {
    front.title = first.children;
    tree.children.splice(index, 1);
    headings.shift();
  }
  const levels = [...new Set(headings.map(({ depth }) => depth))].sort();
  for (const heading of headings) heading.depth = Math.min(6, levels.indexOf(heading.depth) + 2) as 2;
}

/** The front matter holds words and maths only. Anything else in a title goes to the top of the page. */
function settleTitles(tree: Root, notes: Notes, macros: Macros): void {
  const { front } = notes;
  for (const key of ['description', 'title'].filter((name) => front[name])) {
    const root: Root = { type: 'root', children: front[key] as RootContent[] };
    mendFormulas(root, notes, macros);
    const isPlain = (node: RootContent): boolean =>
      node.type === 'tex'
        ? node.kind === 'inline'
        : !isElement(node) && !['footnoteReference', 'image'].includes(node.type);
    const others = root.children.filter((node) => !isPlain(node) && !(isElement(node) && node.name === 'br'));
    if (others.length > 0) tree.children.unshift({ type: 'paragraph', children: others as [] });
    front[key] =
      phraseOf(root.children.map((node) => (isPlain(node) ? node : text(' '))))
        .replace(/^(\d+)\\\./, '$1.')
        .replaceAll('&#x20;', '')
        .trim() || undefined;
  }
}

export function readPage(notes: Notes, macros: Macros): Page {
  if (statSync(notes.path).size > LARGEST_FILE)
    throw new CommandError(`it is larger than ${LARGEST_FILE / 1e6} MB. Split it, or clear its outputs.`);
  const typed = readText(notes.path);
  if (typed.includes('\0')) throw new CommandError('it is not a text file.');
  if (typed.trim() === '') throw new CommandError('it is empty.');
  const workOf = librarian(notes);
  const kind = extname(notes.path).toLowerCase();
  const { blocks } = ['.tex', '.ltx'].includes(kind)
    ? readLatex(notes)
    : readMarkdownText(
        kind === '.ipynb' ? notebookOf(notes) : markdownOf(notes),
        notes,
        (key) => workOf(key) !== undefined,
      );
  const tree: Root = { type: 'root', children: [...fromBlocks(blocks, notes), ...notes.footnotes] };
  notes.near = '';
  arrangeHeadings(tree, notes);
  settleTitles(tree, notes, macros);
  mendFormulas(tree, notes, macros);
  return { notes, tree, labels: new Map(), workOf };
}
