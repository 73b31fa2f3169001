import { h, type Child, type Part } from '../part.ts';
import { remembering } from '../remember.ts';
import { styled, type Style } from '../style.ts';

/**
 * Words, with light maths between dollars: letters turn italic, and _, ^ and ' work as in TeX.
 * Other symbols are typed as they are (γ, ·, ≈). `{ plain }` is shown with no markup at all.
 */
export type Text = string | { plain: string };

export interface Run {
  text: string;
  font: 'words' | 'upright' | 'italic';
  /** 1 is a superscript and −1 a subscript. */
  level: number;
}

const TOKEN = /([_^])(?:\{([^}]*)\}|(.))|('+)|([^_^']+)/gu;
const LETTERS = /([A-Za-zα-ω]+)/;

function mathRuns(source: string, level: number): Run[] {
  return source
    .replaceAll('-', '−')
    .split(LETTERS)
    .flatMap((text, i): Run[] => (text ? [{ text, font: i % 2 ? 'italic' : 'upright', level }] : []));
}

const rememberedRuns = remembering<Run[]>(500);
const rememberedWords = remembering<Child>(500);

export const runs = (text: Text): Run[] =>
  typeof text === 'string'
    ? rememberedRuns(text, () => readRuns(text))
    : [{ text: text.plain, font: 'words', level: 0 }];

function readRuns(text: string): Run[] {
  return text.split('$').flatMap((piece, i): Run[] => {
    if (i % 2 === 0) return piece ? [{ text: piece, font: 'words', level: 0 }] : [];
    return [...piece.matchAll(TOKEN)].flatMap(([, script, group, single, primes, rest]) =>
      script
        ? mathRuns(group ?? single, script === '^' ? 1 : -1)
        : mathRuns(rest ?? '′'.repeat(primes.length), primes ? 1 : 0),
    );
  });
}

/** The same text for a screen reader: "p0′". */
export const spoken = (text: Text): string =>
  typeof text === 'string' && !text.includes('$')
    ? text
    : runs(text)
        .map((run) => run.text)
        .join('');

/** A prime after a subscript sits over its start, as in p′₀. This is how many characters it moves back. */
export function tuckOf(all: Run[], i: number): number {
  const start = all.slice(0, i).findLastIndex(({ level }) => level !== -1) + 1;
  return all[i].text[0] === '′' ? all.slice(start, i).reduce((sum, { text }) => sum + text.length, 0) : 0;
}

export const words = (text: Text): Child =>
  typeof text === 'string' ? rememberedWords(text, () => setRuns(runs(text))) : text.plain;

function setRuns(all: Run[]): Child {
  return all.map(({ text, font, level }, i) => {
    if (font === 'words') return text;
    const back = 0.46 * tuckOf(all, i);
    const style = back ? `margin-inline:-${back.toFixed(2)}em ${(back - 0.22).toFixed(2)}em` : undefined;
    return h(['sub', 'span', 'sup'][level + 1], { class: font, style }, text);
  });
}

/** Anything that can stand in a line of a figure. Strings in it are read as `Text`. */
export type Content = Text | Exclude<Child, readonly Child[]> | readonly Content[];

export function content(item: Content): Child {
  if (Array.isArray(item)) return item.map(content);
  return item && (typeof item === 'string' || 'plain' in item) ? words(item) : (item as Child);
}

const textIn = ({ children }: Part): string =>
  typeof children === 'string' ? children : children.map(textIn).join('');

/** Content as bare words, for a description. */
export const spokenContent = (item: Content): string => textIn(h('span', {}, content(item)));

/** Content in a colour, or linked to a control point. */
export const tinted = (style: Style, ...items: Content[]): Part =>
  h('span', styled('', style), content(items));

/** A subscripted symbol: symbol('p', 2, "'") is p₂′. */
export const symbol = (letter: string, index: number | string, suffix = ''): string =>
  `$${letter}_{${index}}${suffix}$`;
