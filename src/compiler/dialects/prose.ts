// Labels, references, citations, links and comments, as other tools write them.
import { readAttributes } from './attributes.ts';
import { BREAK, wrap } from './directives.ts';
import { rewriteCommands } from './environments.ts';
import { LABEL_PREFIX } from './kinds.ts';
import { dropped } from './lines.ts';
import type { Reading } from './reading.ts';

const KEY = '[\\p{L}\\d_](?:[\\p{L}\\d_:./-]*[\\p{L}\\d_])?';
const REFERENCE = new RegExp(
  `\\[(-?)@(${LABEL_PREFIX}${KEY})\\]|(?<![\\w/[])(-?)@(${LABEL_PREFIX}${KEY})`,
  'giu',
);
const IMAGE = /\.(png|jpe?g|gif|svg|webp|avif)$/i;

const rewriteLabels = (text: string): string =>
  text
    .replace(
      /^(#{1,6} .*?) *\{ *((?:[#.][\w-]|- *\}|-\s)[^\n]*?)\}? *$/gm,
      (_, heading: string, inside: string) => {
        const { id } = readAttributes(inside);
        return id ? `${heading}${BREAK}\\label{${id}}${BREAK}` : heading;
      },
    )
    .replace(
      /^\(([^\s()]+)\)= *$(?:(\s*)(#{1,6} .*))?/gm,
      (_, id: string, gap = '', heading = '') =>
        `${BREAK}${dropped(gap)}${heading}${BREAK}\\label{${id}}${BREAK}`,
    );

function rewriteCitations(text: string, { isCitable }: Reading): string {
  return text
    .replace(
      /\\@ref\(([^\s()]+)\)/g,
      (_, name: string) => `\\${name.startsWith('eq:') ? 'eqref' : 'ref'}{${name}}`,
    )
    .replace(REFERENCE, (_, minus = '', name, bare = '', other) => {
      const label = (name ?? other).replace(/^./, (first: string) => first.toLowerCase());
      return `\\${minus || bare ? 'ref' : 'autoref'}{${label}}`;
    })
    .replace(
      /(?<![\w\]])\[([^[\]@\n]*?)(?<![\w.])(-?@[^[\]]+)\](?![([])/g,
      (all, before: string, inside: string) => {
        const items = inside
          .split(/;\s*/)
          .map((item) => new RegExp(`^-?@(${KEY})[, ]*([^]*)$`, 'u').exec(item));
        if (!items.every((item) => item && isCitable(item[1], true))) return all;
        const note = items
          .flatMap((item) => item?.[2] || [])
          .join('; ')
          .replace(/\s+/g, ' ');
        return `${before}\\cite${note && `[${note}]`}{${items.map((item) => item?.[1]).join(',')}}${dropped(inside)}`;
      },
    )
    .replace(new RegExp(`(?<![\\w/[])@(${KEY})`, 'gu'), (all, key: string) =>
      isCitable(key, false) ? `\\citet{${key}}` : all,
    );
}

const rewriteWikiLinks = (text: string): string =>
  text.replace(
    /(?<![\w\]])(!?)\[\[([^[\]|\n\ufdd1]+)(?:\|([^[\]\n]*))?\]\](?!\()/g,
    (all, bang, name: string, words) => {
      if (!/\p{L}/u.test(name) || (name.includes(',') && !/\p{L}{3}/u.test(name))) return all;
      if (bang && IMAGE.test(name)) return `![${/^[\dx]*$/.test(words ?? '') ? '' : words}](<wiki:${name}>)`;
      return `[${words ?? name.replace(/^#/, '').replace('#', ': ')}](<wiki:${name}>)`;
    },
  );

/** An image with Pandoc's attributes. One with a label is a figure, and its description is the caption. */
const rewriteImages = (text: string, reading: Reading): string =>
  text.replace(
    /!\[((?:[^[\]]|\[[^[\]]*\])*)\](\([^()\n]*\))(?:\{((?:[#.]|[\w-]+ *=)[^{}\n]*)\})?/g,
    (all, words: string, address, inside = '', offset: number) => {
      const { id, values } = readAttributes(inside);
      const isAlone =
        /[\n\r]\s*[\n\r]$/.test(text.slice(Math.max(0, offset - 9), offset)) &&
        /^ *([\n\r]\s*[\n\r]|\s*$)/.test(text.slice(offset + all.length));
      if (!id && !(reading.hasImplicitFigures && isAlone && words.trim())) return `![${words}]${address}`;
      return wrap(
        { tag: 'Figure', id },
        `![${values['fig-alt'] ?? ''}]${address}${BREAK}${words}`,
        reading,
        (same) => same,
      );
    },
  );

/** What MDX would show as it is typed, and Markdown's dialects do not. */
const rewriteRemarks = (text: string): string =>
  rewriteCommands(text)
    .replace(/%%[^]*?%%|^\+\+\+(?: .*)?$/gm, dropped)
    .replace(/\{:\s*[.#\w][^{}\n]*\}/g, '');

export const dropComments = (text: string): string => text.replace(/(?:^|(?<!\d)\n)[ \t]*%(?!%).*/g, dropped);

export function rewriteProse(text: string, reading: Reading): string {
  const plain = reading.isMarkdown ? rewriteRemarks(text) : text;
  return rewriteImages(rewriteWikiLinks(rewriteCitations(rewriteLabels(plain), reading)), reading);
}
