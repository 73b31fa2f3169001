import { findNodeAtLocation, parseTree, type ParseError } from 'jsonc-parser';
import { MOST_POINTS, Refusal, tooManyPoints } from '../document.ts';
import { HEADS } from './columns.ts';
import { isGeoJson, readGeoJson } from './geojson.ts';
import { lineAt, listed, type Imported } from './imported.ts';
import { readRecords } from './records.ts';

/** The value of some JSON, or nothing if the text is anything else. */
export function parseJson(text: string): unknown {
  try {
    return /^\s*[[{]/.test(text) ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

/** Browsers differ in whether they say where JSON goes wrong, so a parser that does is asked. */
export function damagedJson(text: string): Refusal {
  const errors: ParseError[] = [];
  parseTree(text.trimEnd(), errors, { disallowComments: true });
  return new Refusal(
    `Line ${lineAt(text, errors[0]?.offset ?? 0)}: this is not valid JSON. It may have been cut short.`,
  );
}

export function readJson(parsed: unknown, text: string): Imported {
  if (isGeoJson(parsed)) return readGeoJson(parsed);
  const entries = Array.isArray(parsed) ? [] : Object.entries(Object(parsed));
  const lists = entries.filter((entry): entry is [string, unknown[]] => Array.isArray(entry[1]));
  const [xs, ys] = [HEADS.x, HEADS.y].map((head) => lists.find(([key]) => head.test(key)));
  const holder = lists.find(([key]) => key === 'points') ?? (lists.length === 1 ? lists[0] : undefined);
  const used = holder ? [holder] : xs && ys ? lists.filter(([, list]) => list.length === xs[1].length) : [];
  if (!holder && xs && ys && !used.includes(ys))
    throw new Refusal(`There are ${xs[1].length} values of x, and ${ys[1].length} of y.`);
  const items = Array.isArray(parsed)
    ? parsed
    : (holder?.[1] ??
      used[0]?.[1]
        .slice(0, MOST_POINTS + 1)
        .map((_, i) => Object.fromEntries(used.map(([key, list]) => [key, list[i]]))));
  if (!items)
    throw new Refusal('The JSON must be a list of [x, y] pairs, a list of objects with x and y, or GeoJSON.');
  if (items.length > MOST_POINTS) throw tooManyPoints();
  const imported = readRecords(items, (i) => {
    const tree = parseTree(text);
    const node = tree && findNodeAtLocation(tree, [...used.slice(0, 1).map(([key]) => key), i]);
    return `Item ${i + 1} of the list, on line ${lineAt(text, node?.offset ?? 0)}`;
  });
  const others = entries.flatMap(([key]) => (used.some(([name]) => name === key) ? [] : key.slice(0, 20)));
  imported.remarks.push(others.length > 0 && `Left out: ${listed(others)}.`);
  return imported;
}
