// Prepares LaTeX for Pandoc, and goes round what Pandoc cannot read.
import { dirname, resolve } from 'node:path';
import { Placeholders } from '../compiler/dialects/lines.ts';
import { hidePictures, markEnvironments, theoremsIn } from './latex-environments.ts';
import { assemble, BEGIN, mainFileOf } from './latex-files.ts';
import { marker, MARKER, type Notes } from './notes.ts';
import type { Tree } from './pandoc-tree.ts';
import { PandocError, readWithPandoc } from './pandoc.ts';
import { readText } from './project.ts';
import { definitionsIn, group, withoutDefinitions } from './tex-definitions.ts';

const MOST_TRIES = 40;
const argumentOf = (command: string, tex: string): string | undefined =>
  new RegExp(`\\\\${command}\\s*(?:\\[[^\\]]*\\])?\\s*(${group()})`).exec(tex)?.[1].slice(1, -1);

/** A title's later lines describe the page. */
function titleLines(title: string): string {
  const [first, ...rest] = title.replace(/\n\s*\n/g, ' ').split(/\\\\(?:\[[^\]]*\])?/);
  const isWhole = first.split('{').length === first.split('}').length;
  return isWhole
    ? `${marker('TITLE')} ${first}\n\n${marker('DESCRIPTION')} ${rest.join(' · ')}`
    : `${marker('TITLE')} ${[first, ...rest].join(' ')}`;
}

/** Notes the .bib files, and makes entries of a list that was written out. */
function takeBibliography(whole: string, body: string, notes: Notes): string {
  for (const [, names] of whole.matchAll(/\\(?:bibliography|addbibresource)\s*\{([^{}]*)\}/g)) {
    for (const name of names.split(',').map((typed) => typed.trim())) {
      const { path } = notes.project.find([`${name}.bib`, name], notes.folders);
      if (path?.endsWith('.bib')) notes.bibliographies.push(readText(path));
    }
  }
  return body.replace(/\\begin\{thebibliography\}([^]*?)\\end\{thebibliography\}/g, (_, list: string) => {
    const items = [...list.matchAll(/\\bibitem\s*(?:\[[^\]]*\])?\s*\{([^{}]*)\}((?:(?!\\bibitem)[^])*)/g)];
    notes.bibliographies.push(
      items
        .map(([, key, words]) => `@misc{${key}, note = {${words.replace(/(\s|\\newblock)+/g, ' ').trim()}}}`)
        .join('\n'),
    );
    return `\\nocite{${items.map(([, key]) => key).join(',')}}`;
  });
}

/** Paragraphs, kept together while a group or an environment is open. One that never closes stands alone. */
function piecesOf(body: string): string[] {
  const paragraphs = body.split(/\n\s*\n/);
  const rise = (text: string): number =>
    [...text.matchAll(/\\begin\b|\\end\b|\\.|[{}]/g)].reduce(
      (sum, [sign]) =>
        sum + Number(sign === '{' || sign === '\\begin') - Number(sign === '}' || sign === '\\end'),
      0,
    );
  const rises = paragraphs.map(rise);
  const pieces: string[] = [];
  for (let start = 0; start < paragraphs.length;) {
    let [end, depth] = [start, rises[start]];
    while (depth > 0 && end + 1 < paragraphs.length) depth += rises[++end];
    if (depth > 0) end = start;
    pieces.push(`${depth === 0 ? '' : '%unbalanced\n'}${paragraphs.slice(start, end + 1).join('\n\n')}`);
    start = end + 1;
  }
  return pieces;
}

/** A piece that stops Pandoc becomes a placeholder, and a definition that does is left out. */
function readPieces(definitions: string[], body: string[], notes: Notes): Tree {
  const pieces = [...definitions, ...body];
  for (let tries = 1; ; tries++) {
    try {
      return readWithPandoc(pieces.join('\n\n'), 'latex+raw_tex-auto_identifiers');
    } catch (error) {
      if (!(error instanceof PandocError) || tries === MOST_TRIES) throw error;
      let lines = 0;
      const reached = pieces.findIndex(
        (piece) => (lines += piece.split('\n').length + 1) >= (error.line ?? Infinity),
      );
      const unbalanced = pieces.findIndex((piece) => piece.startsWith('%unbalanced'));
      const index = unbalanced >= 0 && (reached < 0 || unbalanced < reached) ? unbalanced : reached;
      if (index < 0) throw error;
      const source = pieces[index].replace('%unbalanced\n', '').replace(new RegExp(MARKER, 'g'), '').trim();
      pieces[index] =
        index < definitions.length
          ? ''
          : notes.gap(`LaTeX that could not be read (${error.message}).`, source);
    }
  }
}

export function readLatex(notes: Notes): Tree {
  const placeholders = new Placeholders();
  const main = readText(notes.path).includes(BEGIN) ? undefined : mainFileOf(notes);
  if (main) notes.folders.push(dirname(main));
  const own = assemble(notes.path, notes, placeholders);
  const start = own.indexOf(BEGIN);
  const preamble = main
    ? assemble(main, notes, placeholders).split(BEGIN)[0]
    : own.slice(0, Math.max(0, start));
  const typed = own.slice(start < 0 ? 0 : start + BEGIN.length).split('\\end{document}')[0];
  for (const [, , index] of preamble.matchAll(new RegExp(MARKER, 'g')))
    notes.lose(notes.gaps[Number(index)].what, notes.gaps[Number(index)].locator);
  for (const [, folder] of argumentOf('graphicspath', preamble + typed)?.matchAll(/\{([^{}]*)\}/g) ?? [])
    notes.folders.push(resolve(dirname(main ?? notes.path), folder));

  const definitions = definitionsIn(preamble);
  const all = [...definitions, ...definitionsIn(typed)];
  const theorems = theoremsIn(preamble + typed);
  const isDefined = (name: string): boolean =>
    all.some((definition) => definition.name === name && definition.source.includes('environment'));
  const starred = all.filter(({ source }) => /\[1\]\{\\left/.test(source)).map(({ name }) => name);
  const prepare = (tex: string): string =>
    placeholders
      .show(markEnvironments(hidePictures(tex, notes), theorems, isDefined, notes))
      .replace(/\\(smash|(scale|raise|rotate)box\{[^{}]*\}|resizebox\*?\{[^{}]*\}\{[^{}]*\})(?=\s*\{)/g, '')
      .replace(/\\(marginpar|marginnote|sidenote)(?=\{)/g, '\\footnote')
      .replace(/\\(?:[mf]box|makebox(?:\[[^\]]*\])*)(?=\{)/g, '\\textnormal')
      // Pandoc refuses some of an image's options, and only its description matters here.
      .replace(
        new RegExp(`\\\\includegraphics\\*?\\s*\\[((?:[^\\]{}]|${group(3)})*)\\]`, 'g'),
        (_, options: string) =>
          `\\includegraphics${new RegExp(`alt *= *${group(3)}`).exec(options)?.[0].replace(/[^]*/, '[$&]') ?? ''}`,
      )
      .replace(/\\([A-Za-z]+)\*/g, (command, name: string) =>
        starred.includes(name) ? `\\${name}` : command,
      );

  const head = main ? typed : withoutDefinitions(own);
  const [title, author] = [argumentOf('title', head), argumentOf('author', head)];
  if (author && !/\\(?![\\'"`^~ ]|and\b)/.test(author))
    notes.front.author = author
      .replace(/\s*(\\\\|\\and\b)\s*/g, ', ')
      .replace(/\s+/g, ' ')
      .trim();
  const body = `${title ? `${titleLines(title)}\n\n` : ''}${takeBibliography(main ? readText(main) + typed : own, typed, notes)}`;
  const used = definitions.filter(
    ({ name, source }) => !source.includes('environment') || !theorems.has(name),
  );
  return readPieces(
    used.map(({ source }) => prepare(source.replace(/^\\newcommand/, '\\renewcommand'))),
    piecesOf(prepare(body)),
    notes,
  );
}
