import { basename } from 'node:path';
import type { RootContent } from 'mdast';
import { text } from '../compiler/tree/nodes.ts';
import { decoded } from '../compiler/page/links.ts';
import type { Notes } from './notes.ts';
import type { Found } from './project.ts';

const SHOWN = ['svg', 'png', 'jpg', 'jpeg', 'gif', 'webp', 'avif'];
const endingOf = (name: string): string => name.replace(/.*\./, '').toLowerCase();

/** Obsidian names a file wherever it lies. */
export function findFile(typed: string, names: string[], { project, folders }: Notes): Found {
  const found = project.find(names, folders);
  const [anywhere] =
    !found.path && typed.startsWith('wiki:')
      ? project.files(/\.\w+$/).filter((path) => names.some((name) => basename(path) === basename(name)))
      : [];
  return anywhere ? { path: anywhere } : found;
}

export function imageOf(typed: string, alt: string, notes: Notes): RootContent {
  const image = (url: string): RootContent => ({ type: 'image', url, alt });
  if (/^(https?:)?\/\//.test(typed)) return image(typed);
  const [, type, data] = /^data:image\/(png|jpeg|gif|webp);base64,(.*)/s.exec(typed) ?? [];
  if (data) return image(notes.carry(`image.${type}`, Buffer.from(decoded(data), 'base64')));
  const embedded = notes.embedded.get(typed);
  if (embedded) return image(notes.carry(typed, embedded));

  const name = decoded(typed.replace(/^wiki:|[?#].*$|["{}]/g, '')).replaceAll('\\', '/');
  const stem = name.replace(/\.(pdf|eps|ps|\*)$/i, '');
  const others = [...SHOWN, 'PNG', 'JPG', 'pdf', 'eps'].map((ending) => `${stem}.${ending}`);
  const { path, why } = findFile(typed, SHOWN.includes(endingOf(name)) ? [name] : [...others, name], notes);
  if (path && SHOWN.includes(endingOf(path))) return image(notes.carry(path));
  if (!path) return notes.missing(`The image ${name} ${why}.`, [text(alt)], name);
  const link: RootContent[] =
    endingOf(path) === 'pdf'
      ? [{ type: 'link', url: notes.carry(path), children: [{ type: 'text', value: 'Open it.' }] }]
      : [];
  return notes.missing(
    `The image ${basename(path)} is in a format that a page cannot show. Save it as SVG or PNG.`,
    link,
    name,
  );
}
