// Pandoc's inline elements as Markdown's.
import type { PhrasingContent, RootContent } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { element, text } from '../compiler/tree/nodes.ts';
import { elementOf } from './html.ts';
import { FORMULA_LINE } from './markdown.ts';
import { imageOf } from './media.ts';
import { MARKER, type Notes } from './notes.ts';
import type { Inline } from './pandoc-tree.ts';
import { codeOf, fromRaw, tex } from './raw.ts';
import { phraseOf } from './write.ts';

const PAIRED: Record<string, 'Strong' | 'Emph' | 'Superscript' | 'Subscript' | 'Strikeout' | undefined> = {
  b: 'Strong',
  strong: 'Strong',
  summary: 'Strong',
  i: 'Emph',
  em: 'Emph',
  sup: 'Superscript',
  sub: 'Subscript',
  del: 'Strikeout',
};

/** Code shows what the notes had, and not the words that stood in for it. */
export const restored = (source: string, { gaps }: Notes): string =>
  source
    .replaceAll(FORMULA_LINE, '\n')
    .replace(new RegExp(MARKER, 'g'), (_, kind, index) => (kind === 'GAP' ? gaps[Number(index)].source : ''));

export function gapAt(index: number, isBlock: boolean, notes: Notes): RootContent {
  const { what, source, locator } = notes.gaps[index];
  return notes.missing(what, codeOf(restored(source, notes), isBlock), locator);
}

/** Turns <b>…</b>, <a href>…</a> and their like into Pandoc's own elements. */
function paired(inlines: readonly Inline[]): Inline[] {
  const htmlOf = (inline: Inline): string =>
    inline.t === 'RawInline' && inline.c[0] === 'html' ? inline.c[1] : '';
  const out: Inline[] = [];
  for (let i = 0; i < inlines.length; i++) {
    const name = /^<(\w+)/.exec(htmlOf(inlines[i]))?.[1].toLowerCase() ?? '';
    const href = name === 'a' && elementOf(htmlOf(inlines[i]))?.getAttribute('href');
    const kind = PAIRED[name];
    const end =
      href || kind
        ? inlines.findIndex((other, j) => j > i && htmlOf(other).toLowerCase() === `</${name}>`)
        : -1;
    const inside = inlines.slice(i + 1, end);
    out.push(
      end < 0
        ? inlines[i]
        : kind
          ? { t: kind, c: inside }
          : { t: 'Link', c: [['', [], []], inside, [href || '', '']] },
    );
    i = Math.max(i, end);
  }
  return out;
}

/** Markdown's emphasis cannot start or end with a space, or hold a display. */
function marked(type: 'emphasis' | 'strong' | 'delete', children: RootContent[]): RootContent[] {
  const isSpace = (node?: RootContent): boolean => node?.type === 'text' && node.value.trim() === '';
  const [first, last] = [
    children.findIndex((node) => !isSpace(node)),
    children.findLastIndex((node) => !isSpace(node)),
  ];
  if (first < 0 || children.some((node) => node.type === 'tex' && node.kind === 'display')) return children;
  const inside = children
    .slice(first, last + 1)
    .flatMap((node) => (node.type === type ? node.children : node));
  return [
    ...children.slice(0, first),
    { type, children: inside as PhrasingContent[] },
    ...children.slice(last + 1),
  ];
}

function fromInline(inline: Inline, notes: Notes): RootContent[] {
  const inner = (inlines: Inline[]): RootContent[] => fromInlines(inlines, notes);
  switch (inline.t) {
    case 'Str':
      return inline.c.split(new RegExp(`(${MARKER.source.replaceAll('(', '(?:')})`)).flatMap((piece, i) => {
        const [, kind, index] = MARKER.exec(piece) ?? [];
        return i % 2 === 0
          ? text(piece.replaceAll(FORMULA_LINE, ' '))
          : kind === 'GAP'
            ? gapAt(Number(index), false, notes)
            : [];
      });
    case 'Space':
      return [text(' ')];
    case 'SoftBreak':
      return [text('\n')];
    case 'LineBreak':
      return [element('br', {})];
    case 'Emph':
    case 'Underline':
      return marked('emphasis', inner(inline.c));
    case 'Strong':
      return marked('strong', inner(inline.c));
    case 'Strikeout':
      return marked('delete', inner(inline.c));
    case 'Superscript':
    case 'Subscript':
      return [element(inline.t.slice(0, 3).toLowerCase(), {}, inner(inline.c))];
    case 'SmallCaps':
      return inner(inline.c);
    case 'Quoted': {
      const [open, close] = inline.c[0].t === 'SingleQuote' ? '‘’' : '“”';
      return [text(open), ...inner(inline.c[1]), text(close)];
    }
    case 'Cite': {
      const [citations] = inline.c;
      const words = (side: 'citationPrefix' | 'citationSuffix'): string =>
        toString(inner(citations.flatMap((one) => one[side]))).replace(/^[, ]+|[[\]{}]/g, '');
      const [before, after] = [words('citationPrefix'), words('citationSuffix')];
      const command = citations[0]?.citationMode.t === 'AuthorInText' ? 'citet' : 'cite';
      return [
        tex(
          'command',
          `\\${command}${before && `[${before}]`}${(before || after) && `[${after}]`}{${citations.map(({ citationId }) => citationId).join(',')}}`,
        ),
      ];
    }
    case 'Code':
      return codeOf(restored(inline.c[1], notes), false);
    case 'Math':
      return [
        tex(inline.c[0].t === 'DisplayMath' ? 'display' : 'inline', restored(inline.c[1], notes).trim()),
      ];
    case 'RawInline':
      return fromRaw([inline.c[0], restored(inline.c[1], notes)], false, notes);
    case 'Link':
      return [{ type: 'link', url: inline.c[2][0], children: inner(inline.c[1]) as PhrasingContent[] }];
    case 'Image':
      return [
        imageOf(
          inline.c[2][0],
          (new Map(inline.c[0][2]).get('alt') ?? phraseOf(inner(inline.c[1])).replace(/\\(?=\W)/g, ''))
            .replace(/^image$/, '')
            .replace(/\s+/g, ' '),
          notes,
        ),
      ];
    case 'Note':
      return [{ type: 'footnoteReference', identifier: notes.addFootnote(inline.c) }];
    case 'Span':
      return [
        ...(inline.c[0][0] ? [tex('command', `\\label{${inline.c[0][0]}}`)] : []),
        ...inner(inline.c[1]),
      ];
  }
}

export const fromInlines = (inlines: readonly Inline[], notes: Notes): RootContent[] =>
  paired(inlines)
    .flatMap((inline) => fromInline(inline, notes))
    .filter((node) => node.type !== 'text' || node.value !== '');
