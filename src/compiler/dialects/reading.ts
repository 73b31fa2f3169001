import type { Block } from './kinds.ts';
import type { Placeholders } from './lines.ts';

/** What the dialects are rewritten into: MDX for a lesson, or Pandoc's Markdown for `import`. */
export interface Target {
  open(block: Block): string;
  close(block: Block): string;
  /** `typed` is the formula with its delimiters. */
  maths(tex: string, isDisplay: boolean, typed: string): string;
  /** A directive that has no counterpart here. Nothing leaves it as it was typed. */
  unknown?(name: string, source: string): string;
  /** Hears of a block that the notes hide, which is left out. */
  hidden?(head: string): void;
  /** Whether JavaScript and components may stand in the text. */
  isMdx: boolean;
}

export interface Reading {
  target: Target;
  placeholders: Placeholders;
  /** Markdown's dialects are read even where MDX means something else by them. */
  isMarkdown: boolean;
  /** An image alone in its paragraph is a figure, and its description the caption, as in Pandoc. */
  hasImplicitFigures?: boolean;
  /** Two dollars in a sentence always make a display, as in Jupyter and Pandoc. */
  hasStrictDisplays?: boolean;
  isCitable(key: string, isBracketed: boolean): boolean;
}

/** A sticky pattern, and what to keep in place of what it finds. Nothing means that it was no such span. */
export type Span = [RegExp, (found: RegExpExecArray) => string | undefined];

export const inQuotes = (text: string): string =>
  `"${text.replace(/\s+/g, ' ').trim().replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`;

export const TO_MDX: Target = {
  isMdx: true,
  open({ tag, ...props }) {
    const given = Object.entries(props).filter(([, value]) => value);
    return tag ? `<${[tag, ...given.map(([name, value]) => `${name}=${inQuotes(value)}`)].join(' ')}>` : '';
  },
  close: ({ tag }) => (tag ? `</${tag}>` : ''),
  maths: (_tex, _isDisplay, typed) => typed,
};
