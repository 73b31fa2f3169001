import { h, type Child, type Part } from '../part.ts';
import { styled, type Style, type Tone } from '../style.ts';
import { content, type Content } from './text.ts';

/** Side by side when there is room, and stacked on a phone. `share` is the left side's part of the width. */
export const split = (left: Child, right: Child, share = 0.55): Part =>
  h(
    'div',
    { class: 'split', style: `--left:${share}fr;--right:${(1 - share).toFixed(2)}fr` },
    stack(left),
    stack(right),
  );

export const stack = (...children: Child[]): Part => h('div', { class: 'stack' }, children);

/** Equal panels: `wide` of them in a row when there is room, and `narrow` on a phone. */
export const panels = (children: readonly Child[], { wide = children.length, narrow = 1 } = {}): Part =>
  h(
    'div',
    { class: 'panels', style: `--wide:${wide};--narrow:${narrow}` },
    children.map((child) => stack(child)),
  );

/** Controls or readouts in a line that wraps. */
export const row = (...items: Content[]): Part =>
  h(
    'div',
    { class: 'row' },
    items.map((item) => (typeof item === 'string' ? h('span', {}, content(item)) : content(item))),
  );

/** Matrices and signs on one line. If it is too wide, it scrolls inside its own box. */
export function formula(...items: Content[]): Part {
  const cells = items.filter(Boolean).map((item) => h('div', {}, content(item)));
  const has = (cell: Part, kind: string): boolean =>
    typeof cell.children !== 'string' &&
    cell.children.some(({ attributes }) => String(attributes.class).includes(kind));
  // The middle of each bracket lines up with the signs, whatever stands above or below it.
  for (const cell of cells) {
    const lacking = ['matrix', 'headed'].filter(
      (kind) => !has(cell, kind) && cells.some((other) => has(other, kind)),
    );
    cell.attributes.class = lacking.map((kind) => `beside-${kind}`).join(' ') || undefined;
  }
  return h('div', { class: 'scroll' }, h('div', { class: 'formula' }, cells));
}

/** A name and its live value, kept on one line: readout('$Q(t)$ = ', tuple(point)). */
export const readout = (...items: Content[]): Part => h('span', { class: 'readout' }, content(items));

export interface NoteOptions {
  tone?: Tone;
  /** Lines to keep free on a phone, so that what follows holds still while the words change. */
  lines?: number;
}

/** A sentence about the present state. */
export const note = (text: Content, { tone, lines = 2 }: NoteOptions = {}): Part =>
  h('p', { class: `note ${tone ?? ''}`.trim(), style: `--lines:${lines}` }, content(text));

/** A short verdict, set apart, with its reason. */
export const verdict = (headline: Content, reason: Content, options: NoteOptions = {}): Part =>
  note([h('strong', styled('badge', { color: options.tone }), content(headline)), ' ', reason], {
    lines: options.lines,
  });

export const heading = (text: Content): Part => h('p', { class: 'panel-title' }, content(text));

/** Says what each kind of line means. */
export const legend = (...entries: [Content, Style][]): Part =>
  h(
    'div',
    { class: 'row legend' },
    entries.map(([text, style]) => h('span', {}, h('span', styled('swatch', style)), content(text))),
  );

/** Lines of code, with the one at `current` marked. */
export const listing = (lines: readonly string[], current?: number): Part =>
  h(
    'div',
    { class: 'scroll' },
    h(
      'div',
      { class: 'listing' },
      lines.map((line, i) => h('code', { class: i === current ? 'marked' : undefined }, line)),
    ),
  );
