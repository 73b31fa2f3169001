// Points as programs and people write them in brackets: (0, 0), [[0. 0.] [1. 2.]], [0 0; 1 2], { x: 0, y: 0 }.
import { MOST_POINTS, Refusal, tooManyPoints } from '../document.ts';
import { HEADS } from './columns.ts';
import type { Imported } from './imported.ts';
import { isNumeric } from './numbers.ts';
import { readRecords } from './records.ts';
import { readRows, type Line, type Row } from './rows.ts';
import { leftOut, readTable } from './table.ts';

/** An innermost pair of brackets, or the text between such pairs. */
interface Piece {
  text: string;
  line: number;
  /** The cells of a bracket that may be a point. */
  cells?: string[];
}

const KEYED = /^['"]?(\w+)['"]? ?[:=] ?['"]?(.*?)['"]?$/;

function cellsIn(inside: string): string[] {
  const text = inside
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/,$/, '')
    .replace(/(?<=[\d.])f\b/g, '');
  const isSpaced =
    !text.includes(',') || (/\d,\d/.test(text) && /\d -?\d/.test(text) && !text.includes(', '));
  // In "1,5, 2" the comma that parts the numbers has a space.
  const mark = text.includes(';')
    ? ';'
    : isSpaced
      ? ' '
      : /^[^,]*(,\d+)?, [^,]*(,\d+)?$/.test(text)
        ? ', '
        : ',';
  return text.split(mark).map((cell) => cell.trim());
}

function piecesOf(lines: readonly Line[]): Piece[] {
  const kept = new Array<string>(lines.at(-1)?.line ?? 0).fill('');
  for (const { text, line, isComment } of lines) if (!isComment) kept[line - 1] = text;
  const source = kept.join('\n').replace(/\b(?:np\.)?(?:float|int)\d*\(([^()]{1,40})\)/g, '$1');
  let line = 1;
  return source.split(/([([{][^()[\]{}]*[)\]}])/).map((text, i) => {
    const cells = i % 2 ? cellsIn(text.slice(1, -1)) : [];
    const piece = { text, line, cells: cells.length > 1 ? cells : undefined };
    line += text.split('\n').length - 1;
    return piece;
  });
}

const numbersIn = (text: string): number => text.match(/(?<![\w.,])\d[\d.]*|,-?\d[\d.]*/g)?.length ?? 0;

/** The line of the first bracket that is never closed, or that closes nothing. */
function unmatchedLine(pieces: readonly Piece[]): number | undefined {
  const open: number[] = [];
  for (const { text, line } of pieces) {
    let here = line;
    for (const [sign] of text.matchAll(/[()[\]{}\n]/g)) {
      if (sign === '\n') here++;
      else if ('([{'.includes(sign)) open.push(here);
      else if (open.pop() === undefined) return here;
    }
  }
  return open.at(-1);
}

/** The words outside the brackets. What stands just before a bracket is its name; the rest are rows of their own. */
function rowsOf(pieces: readonly Piece[]): Row[] {
  const rows: Row[] = [];
  let outside = { text: '', line: 1 };
  const flush = (isBeforePoint: boolean): string => {
    const lines = outside.text.split('\n');
    const last = lines[lines.length - 1].replace(/\[(\d+)\]/g, '$1');
    const name = isBeforePoint && numbersIn(last) < 2 ? lines.pop() && last : '';
    lines.forEach((text, i) => {
      const bare = text.replace(/^[\s,;)\]}]+/, '').replace(/[,;.]?[\s([{]{0,80}$/, '');
      // "pts = np.array([" and "], dtype=float)" are code round the points.
      const isCode = /[([{]\s*$|^\s*[)\]}]/.test(text) && numbersIn(text) < 2;
      const cells = cellsIn(bare);
      // Among points in brackets, words with numbers in them are a note.
      const isNote = cells.some(isNumeric) && /\p{L}{2}/u.test(bare);
      if (bare && !isCode)
        rows.push({ text: text.trim(), line: outside.line + i, cells: isNote ? [bare] : cells });
    });
    return (name ?? '')
      .replace(/(=|<-) ?[\w.]*\(?$/, '')
      .replace(/^.*[()[\]{}]/, '')
      .replace(/^[\s,;"]+/, '')
      .replace(/[=:,;]?\s*$/, '')
      .trim();
  };
  for (const { text, line, cells } of pieces) {
    if (!cells) outside.text += text;
    else {
      const name = flush(true);
      rows.push({ text, line, cells, name });
      outside = { text: '', line: line + text.split('\n').length - 1 };
    }
  }
  flush(false);
  return rows;
}

/** [0 0; 1 2]: one pair of brackets holds a whole table. */
function rowsInside({ text, line }: Row): Row[] {
  const written = text.slice(1, -1).split('\n');
  const filled = written.filter((part) => part.trim());
  if (
    filled.length > 1 &&
    filled.every((part) =>
      /^[^;,]+(,\d+)?;[^;,]+(,\d+)?[,;]?$/.test(part.replace(/\s+/g, ',,').replace(/^,,|,,$/g, '')),
    )
  )
    throw new Refusal(
      `Line ${line}: the semicolons could part points, or numbers with decimal commas. Remove the brackets, or give one point a line.`,
    );
  const lines = written.flatMap((part, i) =>
    part
      .replace(/\.\.\.\s*$/, '')
      .split(';')
      .map((row) => ({ text: row.trim(), line: line + i })),
  );
  return readRows(lines.filter((row) => /[^,]/.test(row.text))).rows;
}

/** x = [0, 1, 3] and y = [0, 2, 3]. */
function asColumns(lists: readonly Row[]): Row[] | undefined {
  const names = lists.map(({ name = '' }) => name.replace(/^.* |(?<=^[xy])s$/gi, ''));
  if (![HEADS.x, HEADS.y].every((head) => names.some((name) => head.test(name))) || lists.length > 4)
    return undefined;
  const uneven = lists.find(({ cells }) => cells.length !== lists[0].cells.length);
  if (uneven)
    throw new Refusal(
      `Line ${uneven.line}: this list has ${uneven.cells.length} numbers, and the first has ${lists[0].cells.length}.`,
    );
  const table = [names, ...lists[0].cells.map((_, i) => lists.map(({ cells }) => cells[i]))];
  return table.map((cells) => ({ ...lists[0], cells, name: undefined }));
}

/** "y=2 x=1" is { y: 2, x: 1 } without its braces. */
export function inBracesIfKeyed(line: Line): Line {
  const text =
    line.text.length < 200
      ? line.text
          .trim()
          .replace(/ ?([:=]) ?/g, '$1')
          .replace(/[,;]? (?=\w+[:=])|[,;](?=\w+[:=])/g, ', ')
      : '';
  const isKeyed =
    [/(^| )x[:=]/i, /(^| )y[:=]/i].every((key) => key.test(text)) && /^\w+[:=][^()[\]{}]*$/.test(text);
  return isKeyed && !line.isComment ? { ...line, text: `{${text}}` } : line;
}

/** Nothing, unless most of the text's numbers stand in brackets. */
export function readBrackets(
  lines: readonly Line[],
  unmatched: (line: number) => Refusal,
): Imported | undefined {
  const pieces = piecesOf(lines);
  const [inside, outside] = [true, false].map((isIn) =>
    pieces.reduce((sum, { text, cells }) => sum + (Boolean(cells) === isIn ? numbersIn(text) : 0), 0),
  );
  if (inside < 2 || inside <= outside) return undefined;
  if (Math.max(inside, pieces.length) > 8 * MOST_POINTS) throw tooManyPoints();
  const badLine = unmatchedLine(pieces);
  if (badLine) throw unmatched(badLine);

  const rows = rowsOf(pieces);
  const lists = rows.filter(({ name }) => name !== undefined);
  const comments = lines.filter(({ isComment }) => isComment);
  const words = rows.filter(({ name }) => name === undefined);
  if (lists.every(({ cells }) => cells.every((cell) => KEYED.test(cell)))) {
    const stray = words.find(({ cells }) => cells.some(isNumeric));
    if (stray)
      throw new Refusal(`Line ${stray.line}: this does not name its x and y, as the other points do.`);
    const records = lists.map(({ cells }) =>
      Object.fromEntries(cells.map((cell) => KEYED.exec(cell)?.slice(1) ?? [])),
    );
    const imported = readRecords(records, (i) => `Line ${lists[i].line}`);
    imported.remarks.push(...leftOut(words, comments));
    return imported;
  }
  const filled = lists.filter(({ text }) => numbersIn(text) > 1);
  const spread = asColumns(lists) ?? (filled.length === 1 ? rowsInside(filled[0]) : undefined);
  const all = spread ? [...rows.filter((row) => !filled.includes(row)), ...spread] : rows;
  return readTable(
    all.toSorted((a, b) => a.line - b.line),
    comments,
    ';',
  );
}
