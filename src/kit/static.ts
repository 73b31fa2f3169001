import { parseHTML } from 'linkedom';
import type { Part } from './part.ts';
import { render } from './render.ts';

/** The markup of some parts, made at build time by the same `render` that the browser runs. */
export function toMarkup(parts: Part[]): string {
  const { document } = parseHTML('<!doctype html><html><body></body></html>');
  render(document.body, parts);
  return document.body.innerHTML;
}
