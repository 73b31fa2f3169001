// Labels, references, citations and links, across all the files of one import.
import { basename, dirname, extname, resolve } from 'node:path';
import { slug } from 'github-slugger';
import type { Link, Root, RootContent } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { visit } from 'unist-util-visit';
import type { Work } from '../compiler/outline/bibliography.ts';
import { CITATION } from '../compiler/page/citations.ts';
import type { Course } from '../compiler/course/course.ts';
import { decoded } from '../compiler/page/links.ts';
import { slugOf } from '../compiler/tree/names.ts';
import { isElement, setText, textOf } from '../compiler/tree/nodes.ts';
import { findFile } from './media.ts';
import type { Notes } from './notes.ts';
import { codeOf, tex } from './raw.ts';

export interface Page {
  notes: Notes;
  tree: Root;
  /** What each label of the notes is called in the course. */
  labels: Map<string, string>;
  workOf(key: string): Work | undefined;
}

const LABEL = /\\label\s*\{([^{}]*)\}/g;
const DOWNLOAD =
  /\.(pdf|zip|csv|tsv|txt|dat|json|py|r|m|jl|c|cpp|h|xlsx?|docx?|pptx?|png|jpe?g|gif|svg|mp4|webm)$/i;

/** A label that the course already has gets the page's name in front. */
export function nameLabels({ notes, tree, labels }: Page, taken: Set<string>): void {
  const claim = (typed: string): string => {
    const plain = typed.trim().replace(/[\s#%"<>\\$|]+/g, '-');
    let name = plain;
    for (let i = 1; taken.has(name) || name === ''; i++)
      name = `${notes.name}:${plain}${i > 1 ? `-${i}` : ''}`;
    if (!labels.has(typed.trim())) labels.set(typed.trim(), name);
    taken.add(name);
    return name;
  };
  visit(tree, (node) => {
    if (node.type === 'tex')
      node.source = node.source.replace(LABEL, (_, name: string) => `\\label{${claim(name)}}`);
    const id = isElement(node) && textOf(node, 'id');
    if (id) setText(node, 'id', claim(id));
  });
}

export function resolveReferences(page: Page, pages: readonly Page[], course: Course): void {
  const { notes, tree } = page;
  const lessons = course.lessons.filter(({ origin }) => origin === 'project');
  // Bookdown puts a kind in front of a label when it refers to it.
  const labelFor = (typed: string): string | undefined =>
    [typed, typed.replace(/^[a-z]+:/, '')]
      .flatMap((name) => [page, ...pages].map(({ labels }) => labels.get(name)))
      .find(Boolean) ??
    (lessons.some(({ labels }) => labels.some(({ name }) => name === typed)) ? typed : undefined);

  function address({ url }: Link): string | undefined {
    if (/^(https?:|mailto:|ftp:|\/\/)/i.test(url)) return url;
    if (/^www\./.test(url)) return `https://${url}`;
    const [path, ...rest] = decoded(url.replace(/^wiki:/, '')).split('#');
    const anchor = rest.join('#');
    const stemOf = (name: string): string =>
      name.replace(/[\\/]$/, '').replace(/([\\/]index)?(\.(mdx?|markdown|qmd|Rmd|ipynb|tex|html))?$/i, '');
    const wanted = slugOf(basename(stemOf(path)));
    const target =
      path === ''
        ? page
        : (pages.find((other) => stemOf(other.notes.path) === stemOf(resolve(dirname(notes.path), path))) ??
          pages.find(
            (other) => slugOf(basename(stemOf(other.notes.path))) === wanted && !DOWNLOAD.test(path),
          ));
    if (target) {
      const heading = target.tree.children.find(
        (node) => node.type === 'heading' && slugOf(toString(node)) === slugOf(anchor),
      );
      const label = anchor && (target === page ? labelFor(anchor) : target.labels.get(anchor));
      const hash = label || (heading && slug(toString(heading).normalize('NFKC')));
      return target === page
        ? hash || !anchor
          ? `#${hash || 'top'}`
          : undefined
        : `/${target.notes.name}/${hash ? `#${hash}` : ''}`;
    }
    if (!extname(path) && labelFor(path)) return `#${labelFor(path)}`;
    const file = DOWNLOAD.test(path) && findFile(url, [path], notes).path;
    return file
      ? notes.carry(file)
      : DOWNLOAD.test(path)
        ? undefined
        : lessons.find(({ route }) => route === `/${wanted}/`)?.route;
  }

  const cited = new Map<string, Work>();
  visit(tree, (node, index = 0, parent) => {
    const replace = (other: RootContent): number => (
      (parent?.children as RootContent[]).splice(index, 1, other),
      index
    );
    if (node.type === 'link' && !node.url.startsWith(`./${notes.name}-files/`)) {
      // LaTeX's \hyperref often holds a \ref to the same place, which is a link already.
      if (node.children.some((child) => child.type === 'tex' && child.kind === 'command'))
        return ((parent?.children as RootContent[]).splice(index, 1, ...node.children), index);
      if (node.children.length === 0 && node.url[0] === '#')
        return replace(tex('command', `\\nameref{${node.url.slice(1)}}`));
      const url = address(node);
      const shown = decoded(node.url.replace(/^wiki:/, ''));
      if (!url)
        return replace(
          notes.missing(`A link to ${shown}, which was not imported:`, node.children, shown, node.url),
        );
      node.url = url;
      if (node.children.length === 0) node.children.push({ type: 'text', value: shown });
    }
    if (node.type !== 'tex') return;
    const keys =
      (node.kind === 'command' &&
        CITATION.exec(node.source)?.[4]
          .split(',')
          .map((key) => key.trim())) ||
      [];
    const lacking = keys.filter((key) => !page.workOf(key));
    if (lacking.length > 0)
      return replace(
        notes.missing(`No .bib file has ${lacking.join(', ')}.`, codeOf(node.source, false), ...lacking),
      );
    for (const key of keys) cited.set(key, page.workOf(key) as Work);
    for (const [typed, command, name] of node.source.matchAll(
      /\\((?:eq|auto|name|[cC])?ref)\s*\{([^{}]*)\}/g,
    )) {
      const label = labelFor(name.trim());
      const what = `A reference to ${name}, which was not imported.`;
      if (!label && node.kind === 'command') return replace(notes.missing(what, [], `{${name}}`, name));
      if (!label) notes.lose(what, typed, name);
      node.source = node.source.replace(typed, () => (label ? `\\${command}{${label}}` : '{\\missing{ref}}'));
    }
  });
  const entries = [...cited.values()].map(({ source }) => source).join('\n\n');
  if (entries) notes.front.bibliography = notes.carry('references.bib', Buffer.from(`${entries}\n`));
}
