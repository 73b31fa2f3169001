// Finds the points in rows of cells. Every row becomes a point, is reported as left out, or is the cause of a refusal.
import { mode } from 'd3-array';
import { Refusal } from '../document.ts';
import { describesPoints, withoutCounts } from './airfoil.ts';
import { columnsByContent, columnsByHeader, isHeader, type Columns } from './columns.ts';
import { inMetres } from './degrees.ts';
import { namedLines, quoted, type Imported } from './imported.ts';
import { isNumeric, readNumbers } from './numbers.ts';
import { cellsOf, type Line, type Row } from './rows.ts';

/** What programs and spreadsheets write where a number should be. */
const NO_VALUE = /^(#.*|[+-]?(nan|inf(inity)?|null|none|n\/?a|undefined|\?*)|[^\p{L}]*)$/iu;
const WIDEST = 200;

const numbersIn = ({ cells }: Row): number => cells.filter(isNumeric).length;

export function leftOut(words: readonly Line[], comments: readonly Line[]): (string | false)[] {
  const samples = words
    .slice(0, 3)
    .map(({ text }) => quoted(text.trim()))
    .join(', ');
  return [
    words.length > 0 &&
      `Left out ${namedLines(words.map(({ line }) => line))}: ${samples}${words.length > 3 ? ', …' : '.'}`,
    comments.length > 0 && `Left out the comments on ${namedLines(comments.map(({ line }) => line))}.`,
  ];
}

const holdsPoint = ({ cells }: Row, { x, y, width }: Columns): boolean =>
  isNumeric(cells[x]) && isNumeric(cells[y]) && !cells.slice(width).some(isNumeric);

/** Whether a row next to the points is a point with a slip in it, and not a title such as "NACA 0012" or a note. */
function isDamagedPoint(row: Row, { x, y, width }: Columns, isSpacedTitle: boolean): boolean {
  const { cells, name } = row;
  const [first = '', second = ''] = [cells[Math.min(x, y)], cells[Math.max(x, y)]];
  if (name !== undefined) return numbersIn(row) > 0 || [first, second].every((cell) => NO_VALUE.test(cell));
  if (isNumeric(first) && isNumeric(second)) return true;
  if (cells.length > width) return false;
  if ([first, second].every((cell) => NO_VALUE.test(cell)))
    return /[\w#]/.test(first + second) && (cells.length > 1 || isNumeric(first));
  if (isSpacedTitle) return isNumeric(first) && !/\p{L}{2}/u.test(second);
  return isNumeric(first) || (isNumeric(second) && !/\p{L}{2}/u.test(first));
}

function checkRows(rows: Row[], { name, width }: Columns, hasHeader: boolean): void {
  const wide = rows.find(({ cells }) => cells.slice(width).some(isNumeric));
  if (wide)
    throw new Refusal(
      `Line ${wide.line}: there are ${wide.cells.length} cells, where ${hasHeader ? 'the header has' : 'most lines have'} ${width}.`,
    );
  const total = rows.find(({ cells }) => /^(total|sum|mean|average):?$/i.test(cells[name ?? -1] ?? ''));
  if (total)
    throw new Refusal(
      `Line ${total.line}: this looks like a total, and not a point. Remove the row, or rename it.`,
    );
}

/** The last header above the numbers. One in a comment must match their width. */
function headerOf(rows: Row[], comments: readonly Line[], delimiter: string, width: number): Row | undefined {
  const start = rows.find((row) => row.cells.length === width && numbersIn(row) >= 2);
  const above = rows.slice(0, start ? rows.indexOf(start) : rows.length);
  const commented = comments
    .filter(({ line }) => line < (start?.line ?? 0))
    .slice(-20)
    .map((line) => ({ ...line, cells: cellsOf(line.text.slice(0, 500), delimiter) }))
    .filter(({ cells }) => cells.length === width);
  return (
    above.findLast((row) => isHeader(row) && row.cells.length >= width - 1) ?? commented.findLast(isHeader)
  );
}

export function readTable(all: Row[], comments: readonly Line[], delimiter: string): Imported {
  const tooWide = all.find(({ cells }) => cells.length > WIDEST);
  if (tooWide)
    throw new Refusal(
      `Line ${tooWide.line} has more than ${WIDEST} cells, which is the limit. Give one point a line.`,
    );
  const numeric = all.filter((row) => numbersIn(row) >= 2);
  const likely = numeric.length > 0 ? numeric : all.filter((row) => numbersIn(row) > 0);
  if (likely.length === 0) throw new Refusal('No points were found. Give one point a line, such as “3, 2”.');
  const usualWidth = mode(likely.toReversed(), ({ cells }) => cells.length);
  const header = headerOf(all, comments, delimiter, usualWidth);
  const usual = likely.filter(
    ({ cells, line }) => cells.length === usualWidth && line >= (header?.line ?? 0),
  );
  const columns = header ? columnsByHeader(header, usual) : columnsByContent(usual, usualWidth);
  const { x, y, weight, name, width } = columns;

  const below = header ? all.filter((row) => row.line >= header.line && row !== header) : all;
  let first = header ? 0 : below.findIndex((row) => holdsPoint(row, columns));
  let last = below.findLastIndex((row) => holdsPoint(row, columns));
  if (last < 0) [first, last] = [0, below.length - 1];
  if (below[last + 1] && isDamagedPoint(below[last + 1], columns, false)) last++;
  // A line of units may follow the header.
  if (
    header &&
    below.length > 1 &&
    below[0].cells.every((cell) => /^([([].*[)\]]|[mck]?m|px|deg|°|-|)$/.test(cell))
  )
    first++;
  const pointsOf = (rows: Row[], used: number[]): number[][] => {
    checkRows(rows, columns, header !== undefined);
    const numbers = readNumbers(
      rows.flatMap(({ cells, line }) => used.map((i) => ({ text: cells[i] ?? '', line }))),
      delimiter,
    );
    return rows.map((_, i) => numbers.slice(i * used.length, (i + 1) * used.length));
  };
  const rows = below.slice(first, last + 1);
  const read = pointsOf(rows, weight === undefined ? [x, y] : [x, y, weight]);
  const before = all.slice(0, all.indexOf(rows[0])).filter((row) => row !== header);
  const slip = header
    ? undefined
    : before.find(
        (row, i) =>
          isDamagedPoint(row, columns, delimiter === ' ') &&
          !describesPoints(row.cells.map(Number), read, i > 0),
      );
  if (slip) pointsOf([slip], [x, y]);

  const names = rows.map((row) => row.name ?? row.cells[name ?? -1] ?? '');
  const trailing = rows.filter(({ cells }) => cells.length > width).map(({ line }) => line);
  const imported = {
    points: read.map((numbers) => numbers.slice(0, 2)),
    weights: weight === undefined ? [] : read.map((numbers) => numbers[2]),
    // A word before every bracket, such as "Point", names nothing.
    names: new Set(names).size > 1 ? names : [],
    remarks: [
      header && header.line !== rows[0].line && `Line ${header.line} is the header.`,
      columns.remark,
      !header &&
        read[0].join() === `${read.length - 1},2` &&
        `Line ${rows[0].line} was read as a point. If it counts the rows and columns, remove it.`,
      ...leftOut(
        [...before, ...below.slice(last + 1)],
        comments.filter(({ line }) => line !== header?.line),
      ),
      trailing.length > 0 && `Left out the words after the point on ${namedLines(trailing)}.`,
    ],
  };
  return columns.areDegrees
    ? inMetres(imported)
    : withoutCounts(
        imported,
        rows.map(({ line }) => line),
      );
}
