// What the shipped lessons define for each other. It is kept in a file of its own, so that it outlives any of them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Lesson } from '../outline/lesson.ts';
import type { Label } from '../outline/outline.ts';

export const LIBRARY_FILE = 'src/course/library.json';

export interface Summary {
  title: string;
  terms: Record<string, string>;
  labels: Record<string, Pick<Label, 'kind' | 'number' | 'tex'>>;
}

/** By route. */
export type Library = Record<string, Summary>;

export const readLibrary = (packageRoot: string): Library =>
  JSON.parse(readFileSync(join(packageRoot, LIBRARY_FILE), 'utf8'));

export const summaryOf = ({ title, front, labels }: Lesson): Summary => ({
  title,
  terms: Object.fromEntries([...front.terms].map(([name, { text }]) => [name, text])),
  labels: Object.fromEntries(
    labels.map(({ name, kind, number, tex }) => [name, { kind, number, ...(tex && { tex }) }]),
  ),
});
