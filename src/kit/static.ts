import { parseHTML } from 'linkedom';
import { h, type Child, type Part } from './part.ts';
import { render } from './render.ts';

/** The markup of some parts, made at build time by the same `render` that the browser runs. */
export function toMarkup(parts: Part[]): string {
  const { document } = parseHTML('<!doctype html><html><body></body></html>');
  render(document.body, parts);
  // linkedom writes a text area's content without escaping it.
  for (const area of document.querySelectorAll('textarea'))
    area.textContent = area.textContent.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return document.body.innerHTML;
}

/** Lets markup that is already made, such as a lesson's typeset words, stand among parts. */
export class MarkupMixer {
  private readonly pieces: string[] = [];

  /** A part that stands for `html`. It must be the build's own markup, and never a reader's text. */
  part(html: string): Part {
    return h('slot', { name: this.pieces.push(html) - 1 });
  }

  markup(child: Child): string {
    const { children } = h('div', {}, child);
    const html = toMarkup(typeof children === 'string' ? [h('span', {}, children)] : children);
    return html.replace(/<slot name="(\d+)"><\/slot>/g, (_, index: string) => this.pieces[Number(index)]);
  }
}
