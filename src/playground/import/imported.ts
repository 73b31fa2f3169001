import { count } from '../../kit/display/numbers.ts';
import type { Change } from '../edits.ts';

/** What a reader found in a file. */
export interface Imported {
  points: number[][];
  names?: string[];
  weights?: number[];
  /** Settings that the file itself gives, such as the family of an SVG path. */
  settings?: Change;
  /** What was left out or changed, in sentences, for the reader to check. */
  remarks: (string | false | undefined)[];
}

export const quoted = (text: string): string => `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;

export const lineAt = (text: string, offset: number): number => text.slice(0, offset).split('\n').length;

const MOST_NAMED = 12;

/** "a, b, c", with a count in place of a long tail. */
export const listed = (items: readonly string[]): string =>
  items.slice(0, MOST_NAMED).join(', ') +
  (items.length > MOST_NAMED ? `, and ${items.length - MOST_NAMED} more` : '');

/** "line 3", or "lines 1–3, 7". */
export function namedLines(lines: readonly number[]): string {
  const runs: number[][] = [];
  for (const line of new Set(lines)) {
    const run = runs.at(-1);
    if (run?.[1] === line - 1) run[1] = line;
    else runs.push([line, line]);
  }
  const spans = runs.map(([first, last]) => (first === last ? `${first}` : `${first}–${last}`));
  return `${new Set(lines).size > 1 ? 'lines' : 'line'} ${listed(spans)}`;
}

/** The part with the most points. A curve has one, so the rest are reported. */
export function longestOf<T extends { points: number[][] }>(
  parts: readonly T[],
  noun: string,
): [T, string | false] {
  const longest = parts.reduce((best, part) => (part.points.length > best.points.length ? part : best));
  const others = parts.reduce((sum, { points }) => sum + points.length, -longest.points.length);
  return [
    longest,
    parts.length > 1 &&
      `Of ${count(parts.length, noun)}, number ${parts.indexOf(longest) + 1} has the most points and was used. The rest, with ${count(others, 'point')}, were left out.`,
  ];
}
