import type { Fraction } from '../../engine/index.ts';
import { normalise, readExpression, Unreadable } from './expression.ts';

export interface Entry {
  value: Fraction;
  isDecimal: boolean;
}

/** A number is one row of one entry, and a point is one row. */
export type Grid = Entry[][];

function entry(text: string): Entry {
  if (text.trim() === '') throw new Unreadable('An entry is missing.');
  const { coefficients, isDecimal } = readExpression(text);
  return { value: coefficients[0], isDecimal };
}

/** The depth of brackets after each character. */
function depths(text: string): number[] {
  let depth = 0;
  return text.split('').map((sign) => (depth += Number('([{'.includes(sign)) - Number(')]}'.includes(sign))));
}

function unwrap(typed: string): string {
  const text = typed.trim();
  return /^[([{].*[)\]}]$/.test(text) && depths(text).indexOf(0) === text.length - 1
    ? unwrap(text.slice(1, -1))
    : text;
}

/** Splits at a sign wherever it is outside brackets. A sign at the very end is ignored. */
function splitAt(text: string, sign: string): string[] {
  const levels = depths(text);
  const pieces = [''];
  text
    .split('')
    .forEach((character, i) =>
      character === sign && levels[i] === 0 ? pieces.push('') : (pieces[pieces.length - 1] += character),
    );
  return pieces.length > 1 && pieces[pieces.length - 1].trim() === '' ? pieces.slice(0, -1) : pieces;
}

function cellsOf(row: string): string[] {
  const text = unwrap(row);
  const byComma = splitAt(text, ',');
  return byComma.length > 1
    ? byComma
    : splitAt(
        text
          .replace(/ ?([/*^]) ?/g, '$1')
          .replace(/ ([+-]) /g, '$1')
          .replace(/^- /, '-'),
        ' ',
      );
}

/** Reads "[1 2; 3 4]", "[[1, 2], [3, 4]]", "(1, 2), (3, 4)" or "(1, 2)". */
function rowsOf(text: string): string[][] {
  const inside = unwrap(text);
  const rows = splitAt(inside, ';');
  if (rows.length > 1) return rows.map(cellsOf);
  const cells = cellsOf(inside.replace(/([)\]}])([([{])/g, '$1 $2'));
  const areRows = cells.every((cell) => unwrap(cell) !== cell.trim() && cellsOf(cell).length > 1);
  return areRows ? cells.map(cellsOf) : [cells];
}

/** Reads a number, point or matrix. Knowing the shape that is wanted settles what a comma or a space means. */
export function readGrid(typed: string, [rows, columns]: readonly number[] = [0, 0]): Grid {
  const text = normalise(typed);
  if (text === '') throw new Unreadable('Type an answer first.');
  if (rows * columns === 1) return [[entry(text)]];
  const bySemicolon = splitAt(unwrap(text), ';');
  if (rows === 1 && bySemicolon.length === columns) return [bySemicolon.map(entry)];
  const grid = rowsOf(text).map((row) => row.map(entry));
  if (grid.some((row) => row.length !== grid[0].length)) {
    throw new Unreadable(
      `The rows differ in length: they have ${grid.map((row) => row.length).join(', ')} entries.`,
    );
  }
  return columns === 1 && grid.length === 1 ? grid[0].map((item) => [item]) : grid;
}

/** An author's value. Without brackets, commas or semicolons it is one number, such as "1 1/2". */
export const readReference = (value: string): Fraction[][] =>
  readGrid(value, /[,;[]/.test(value) ? undefined : [1, 1]).map((row) => row.map((item) => item.value));

/** The inverse of `readReference`. */
export function writeGrid(rows: readonly (readonly Fraction[])[]): string {
  const lines = rows.map((row) => row.map((value) => value.toFraction()));
  if (lines.length > 1) return `[${lines.map((line) => line.join(' ')).join('; ')}]`;
  return lines[0].length > 1 ? `(${lines[0].join(', ')})` : lines[0][0];
}
