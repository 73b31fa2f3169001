// Finds which columns of a table hold x, y, weights and names.
import { range } from 'd3-array';
import { Refusal } from '../document.ts';
import { listed } from './imported.ts';
import { isNumeric } from './numbers.ts';
import type { Row } from './rows.ts';

export interface Columns {
  x: number;
  y: number;
  weight?: number;
  name?: number;
  width: number;
  areDegrees?: boolean;
  remark?: string | false;
}

const axisPattern = (letter: string, other: string): RegExp =>
  new RegExp(
    `^(${other}|(p|pos|position|point|coord)?[ _.-]?${letter}([ _.-]?(pos|coord|val)\\w*|[ _]+[a-z]{1,3})?)\\s*([([/].*)?$`,
    'i',
  );
export const HEADS = {
  x: axisPattern('x', 'lon|long|lng|longitude|easting'),
  y: axisPattern('y', 'lat|latitude|northing'),
  weight: /^(w|weights?)$/i,
  name: /^(name|label)$/i,
};

export const isInDegrees = (xHeading = ''): boolean => /^\s*(lon|lng)/i.test(xHeading);

const headed = (cells: string[], pattern: RegExp): number[] =>
  range(cells.length).filter((i) => pattern.test(cells[i].replace(/^\((?=[xy]$)|(?<=^[xy])\)$/i, '')));

export const isHeader = ({ cells }: Row): boolean =>
  headed(cells, HEADS.x).length > 0 && headed(cells, HEADS.y).length > 0 && !cells.some(isNumeric);

const mostly = (rows: Row[], test: (cells: string[]) => boolean): boolean =>
  rows.filter(({ cells }) => test(cells)).length >= rows.length / 2;
const textColumn = (rows: Row[], among: number[]): number | undefined =>
  among.find((i) => mostly(rows, (cells) => Boolean(cells[i]) && !isNumeric(cells[i])));
const countsRows = (rows: Row[], i: number): boolean =>
  [0, 1].some((first) => rows.every(({ cells }, k) => Number(cells[i]) === first + k));

/** R and pandas write no heading over the names of the rows. */
function hasRowNames(header: Row, rows: Row[]): boolean {
  const [x, y] = [HEADS.x, HEADS.y].map((head) => headed(header.cells, head)[0] + 1);
  return (
    mostly(
      rows,
      (cells) => cells.length === header.cells.length + 1 && isNumeric(cells[x]) && isNumeric(cells[y]),
    ) &&
    (textColumn(rows, [0]) === 0 ||
      countsRows(rows, 0) ||
      rows.every(({ text, cells }) => text.includes(`"${cells[0]}"`)))
  );
}

export function columnsByHeader(header: Row, rows: Row[]): Columns {
  const cells = hasRowNames(header, rows) ? ['', ...header.cells] : header.cells;
  const [xs, ys] = [headed(cells, HEADS.x), headed(cells, HEADS.y)];
  if (xs.length > 1 || ys.length > 1)
    throw new Refusal(
      `Line ${header.line}: more than one column could be ${xs.length > 1 ? 'x' : 'y'}. Rename the others.`,
    );
  const [[x], [y], [weight]] = [xs, ys, headed(cells, HEADS.weight)];
  const others = range(cells.length).filter((i) => ![x, y, weight].includes(i));
  const name = headed(cells, HEADS.name)[0] ?? textColumn(rows, others);
  const unused = others
    .filter((i) => i !== name && (cells[i] || rows.some((row) => row.cells[i])))
    .map((i) => cells[i].slice(0, 20) || `column ${i + 1}`);
  const remark = unused.length > 0 && `Columns not used: ${listed(unused)}.`;
  return { x, y, weight, name, width: cells.length, areDegrees: isInDegrees(cells[x]), remark };
}

export function columnsByContent(rows: Row[], width: number): Columns {
  const filled = range(width).filter((i) => rows.some(({ cells }) => cells[i]));
  const numeric =
    filled.length === 2 ? filled : filled.filter((i) => mostly(rows, (cells) => isNumeric(cells[i])));
  if (numeric.length < 2) throw new Refusal(`Line ${rows[0].line}: a point needs two numbers, x and y.`);
  // Three numbers in brackets are a point in space.
  const mayBeIndexed = numeric.length === 3 && rows[0].name === undefined;
  const index = mayBeIndexed ? [numeric[0], numeric[2]].find((i) => countsRows(rows, i)) : undefined;
  if (numeric.length > 2 && index === undefined) {
    throw new Refusal(
      `Line ${rows[0].line}: there are ${numeric.length} numbers in a row, and it is not clear which are x and y. ` +
        'Add a header such as “x,y,z”. If the commas are decimal commas, put semicolons between the numbers.',
    );
  }
  const [x, y] = numeric.filter((i) => i !== index);
  const others = filled.filter((i) => !numeric.includes(i));
  const name = textColumn(rows, others);
  const unused = others.filter((i) => i !== name).map((i) => `column ${i + 1}`);
  const remarks = [
    index !== undefined && `Column ${index + 1} counts the rows, so it was taken for an index.`,
    unused.length > 0 && `Columns not used: ${listed(unused)}.`,
  ];
  return { x, y, name, width, remark: remarks.filter(Boolean).join(' ') };
}
