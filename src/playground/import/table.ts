// Finds the points in rows of cells: which rows are data, and which columns are x and y.
import { mode, range } from 'd3-array';
import { Refusal } from '../document.ts';
import { isNumeric, readNumbers } from './numbers.ts';
import { readRows, type Row } from './rows.ts';

export interface Imported {
  points: number[][];
  names: string[];
  weights: number[];
  /** What was left out, for the reader to check. */
  remark?: string;
}

interface Columns {
  x: number;
  y: number;
  weight?: number;
  name?: number;
  remark?: string;
}

const axisPattern = (letter: string, other: string): RegExp =>
  new RegExp(
    `^(${other}|(p|pos|position|point|coord)?[ _.-]?${letter}([ _.-]?(pos|coord|val)\\w*|[ _]+[a-z]{1,3})?)\\s*([([/].*)?$`,
    'i',
  );
const HEADS = {
  x: axisPattern('x', 'lon|lng|longitude|easting'),
  y: axisPattern('y', 'lat|latitude|northing'),
  weight: /^(w|weights?)$/i,
  name: /^(name|label)$/i,
};

const headed = (cells: string[], pattern: RegExp): number[] =>
  range(cells.length).filter((i) => pattern.test(cells[i].replace(/^\((?=[xy]$)|(?<=^[xy])\)$/i, '')));
const isHeader = ({ cells }: Row): boolean =>
  headed(cells, HEADS.x).length > 0 && headed(cells, HEADS.y).length > 0 && !cells.some(isNumeric);

const mostly = (rows: Row[], test: (cells: string[]) => boolean): boolean =>
  rows.filter(({ cells }) => test(cells)).length >= rows.length / 2;
const textColumn = (rows: Row[], among: number[]): number | undefined =>
  among.find((i) => mostly(rows, (cells) => Boolean(cells[i]) && !isNumeric(cells[i])));

function columnsByHeader({ cells, line }: Row, rows: Row[]): Columns {
  const [xs, ys] = [headed(cells, HEADS.x), headed(cells, HEADS.y)];
  if (xs.length > 1 || ys.length > 1)
    throw new Refusal(
      `Line ${line}: more than one column could be ${xs.length > 1 ? 'x' : 'y'}. Rename the others.`,
    );
  const [[x], [y], [weight]] = [xs, ys, headed(cells, HEADS.weight)];
  const others = range(cells.length).filter((i) => ![x, y, weight].includes(i));
  const name = headed(cells, HEADS.name)[0] ?? textColumn(rows, others);
  const unused = others.filter((i) => i !== name && cells[i]).map((i) => cells[i]);
  return {
    x,
    y,
    weight,
    name,
    remark: unused.length > 0 ? `Columns not used: ${unused.join(', ').slice(0, 80)}.` : undefined,
  };
}

function columnsByContent(rows: Row[], width: number): Columns {
  const filled = range(width).filter((i) => rows.some(({ cells }) => cells[i]));
  const numeric =
    filled.length === 2 ? filled : filled.filter((i) => mostly(rows, (cells) => isNumeric(cells[i])));
  const name = textColumn(
    rows,
    filled.filter((i) => !numeric.includes(i)),
  );
  if (numeric.length === 2) return { x: numeric[0], y: numeric[1], name };
  if (numeric.length < 2) throw new Refusal(`Line ${rows[0].line}: a point needs two numbers, x and y.`);
  const counts = (i: number): boolean =>
    [0, 1].some((first) => rows.every(({ cells }, k) => Number(cells[i]) === first + k));
  const indices = numeric.length === 3 ? [numeric[0], numeric[2]].filter(counts) : [];
  if (indices.length === 0) {
    throw new Refusal(
      `Line ${rows[0].line}: there are ${numeric.length} numbers in a row, and it is not clear which are x and y. ` +
        'Add a header such as “x,y,z”. If the commas are decimal commas, put semicolons between the numbers.',
    );
  }
  const [x, y] = numeric.filter((i) => i !== indices[0]);
  return { x, y, name, remark: `Column ${indices[0] + 1} counts the rows, so it was taken for an index.` };
}

/** Without a header: a title is words above the data. A first row with a slip in it is data, and gets reported. */
function withoutTitles(rows: Row[], width: number): Row[] {
  const isTitle = ({ cells }: Row): boolean =>
    !cells.some(isNumeric) || (cells.length !== width && !isNumeric(cells[0]));
  const first = rows.findIndex((row) => !isTitle(row));
  return first < 0 ? [] : rows.slice(first);
}

export function readTable(text: string): Imported {
  const { rows: all, delimiter } = readRows(text);
  const uncommented = all.filter(({ isComment }) => !isComment);
  const usualWidth = mode(uncommented.toReversed(), ({ cells }) => cells.length) ?? 0;
  const start =
    withoutTitles(uncommented, usualWidth).find(({ cells }) => cells.filter(isNumeric).length >= 2)?.line ??
    Infinity;
  const header = all.findLast(
    (row) =>
      row.line < start &&
      isHeader(row) &&
      row.cells.length >= usualWidth &&
      (!row.isComment || row.cells.length === usualWidth),
  );
  const rows = header
    ? uncommented.filter(({ line }) => line > header.line)
    : withoutTitles(uncommented, usualWidth);
  if (rows.length === 0) throw new Refusal('No points were found. Give one point a line, such as “3, 2”.');

  const width = header?.cells.length ?? usualWidth;
  const columns = header ? columnsByHeader(header, rows) : columnsByContent(rows, width);
  const wide = rows.find(({ cells }) => cells.length > width && cells.slice(width).some(isNumeric));
  if (wide)
    throw new Refusal(
      `Line ${wide.line}: there are ${wide.cells.length} cells, where ${header ? 'the header has' : 'most lines have'} ${width}.`,
    );

  const { x, y, weight, name, remark } = columns;
  const total =
    name === undefined
      ? undefined
      : rows.find(({ cells }) => /^(total|sum|mean|average):?$/i.test(cells[name] ?? ''));
  if (total)
    throw new Refusal(
      `Line ${total.line}: this looks like a total, and not a point. Remove the row, or rename it.`,
    );
  const used = weight === undefined ? [x, y] : [x, y, weight];
  const numbers = readNumbers(
    rows.flatMap(({ cells, line }) => used.map((i) => ({ text: cells[i] ?? '', line }))),
    delimiter,
  );
  return {
    points: rows.map((_, i) => numbers.slice(i * used.length, i * used.length + 2)),
    weights: weight === undefined ? [] : rows.map((_, i) => numbers[3 * i + 2]),
    names: name === undefined ? [] : rows.map(({ cells }) => cells[name] ?? ''),
    remark,
  };
}
