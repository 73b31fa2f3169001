// Cuts text into rows of cells, whatever separates them.
import Papa from 'papaparse';
import { MOST_POINTS, Refusal, tooManyPoints } from '../document.ts';
import { quoted } from './imported.ts';
import { isNumeric } from './numbers.ts';

export interface Line {
  text: string;
  line: number;
  /** A comment is only looked at in case it is the header. */
  isComment?: boolean;
}

export interface Row extends Line {
  cells: string[];
  /** What stood before a point in brackets. */
  name?: string;
}

const DELIMITERS = ['\t', ';', '|', ',', ' '];
/** A spreadsheet's error, such as #DIV/0!, is a bad cell and not a comment. */
const COMMENT = /^"?(#(?!N\/A|[A-Z/0]+[!?])|\/\/|%|sep=.$)/;
/** Room for titles and a header, above the most points. */
const SPARE_LINES = 100;
/** The line under the header of a Markdown table. */
const RULE = /^\s*\|[-:| ]+$/;
const SAMPLED = 60;
const LONGEST_LINE = 500_000;

export function cellsOf(text: string, delimiter: string): string[] {
  const spaced =
    delimiter === ' '
      ? text.trim().replace(/[\s=]+/g, ' ')
      : text.replace(new RegExp(`(^|[${delimiter}]) +(?=")`, 'g'), '$1');
  const cells = (Papa.parse<string[]>(spaced, { delimiter, newline: '\n' }).data[0] ?? []).map((cell) =>
    cell.trim().replace(/^'(.*)'$/, '$1'),
  );
  return cells.slice(0, cells.findLastIndex(Boolean) + 1);
}

/** At least two numbers, and no cell that looks like several numbers run together. */
const isClean = (cells: string[]): boolean =>
  cells.filter(isNumeric).length >= 2 &&
  cells.every((cell) => isNumeric(cell) || !/\d/.test(cell) || /[^-−+\d.,;|\s]/.test(cell));

/** A quoted cell that runs over several lines is joined into one. */
function joinQuoted(text: string): Line[] {
  const lines: Line[] = [];
  let isInQuotes = false;
  const neverClosed = (): Refusal =>
    new Refusal(`Line ${lines[lines.length - 1].line}: a quotation mark is never closed.`);
  text.split('\n').forEach((raw, i) => {
    if (raw.length > LONGEST_LINE)
      throw new Refusal(`Line ${i + 1} is longer than 500,000 characters, which is the limit.`);
    if (isInQuotes) lines[lines.length - 1].text += ` ${raw}`;
    else if (/[^\s,;|"]/.test(raw) && !RULE.test(raw)) lines.push({ text: raw, line: i + 1 });
    else return;
    const last = lines[lines.length - 1].text;
    isInQuotes = !COMMENT.test(last.trim()) && last.split('"').length % 2 === 0 && /(^|[,;\t])"/.test(last);
    if (isInQuotes && last.length > 2000) throw neverClosed();
  });
  if (isInQuotes) throw neverClosed();
  return lines;
}

/** The lines that hold anything, without their comment marks. */
export function linesOf(source: string): Line[] {
  const tidied = source
    .replace(/[\u00a0\u2009\u202f]/g, ' ')
    .replace(/[\u200b\ufeff]/g, '')
    .replaceAll('\u001a', '')
    // Long runs of space say nothing more than short ones, and would slow every pattern after this.
    .replace(/[^\S\n]{64,}/g, (run) => run.slice(0, 64));
  return joinQuoted(tidied).map(({ text, line }) => {
    if (COMMENT.test(text.trim()))
      return { text: text.replace(/^\s*(#|\/\/|%)+\s*/, ''), line, isComment: true };
    return {
      text: text.includes('"') ? text : text.replace(/(?<=[\d.)\]}][,;]?)\s+(#\D|\/\/|%\s).*/, ''),
      line,
    };
  });
}

const PAIR = /^([+-]?[\d.]+(?:e[+-]?\d+)?),([+-]?[\d.]+(?:e[+-]?\d+)?)$/i;

/** "10,80 40,10" is two points, as in SVG, or one with decimal commas. Nothing, if it is clearly not the first. */
function asPairs(data: readonly Line[]): Row[] | undefined {
  const split = data.map((line) => ({ ...line, cells: line.text.trim().split(/ +/) }));
  const paired = split.filter(({ cells }) => cells.every((cell) => PAIR.test(cell)));
  const numbered = split.filter(({ text }) => /^\s*[+-]?[\d.]/.test(text));
  const several = paired.find(({ cells }) => cells.length > 1);
  const hasHeader = split.some(({ text }) =>
    /^\s*\S{0,20}[xy]\S{0,20} +\S{0,20}[xy]\S{0,20}\s*$/i.test(text),
  );
  if (
    !several ||
    hasHeader ||
    paired.length < numbered.length ||
    paired.some(({ text }) => /,0\d/.test(text))
  )
    return undefined;
  if (paired.length > 1 && paired.every(({ cells, text }) => cells.length === 2 && !/\.|,[+-]/.test(text))) {
    const [first, second] = several.cells;
    throw new Refusal(
      `Line ${several.line}: ${quoted(several.text.trim())} could be the two points (${first.replace(',', ', ')}) and (${second.replace(',', ', ')}), ` +
        `or the one point (${several.cells.map((cell) => cell.replace(',', '.')).join(', ')}) with decimal commas. ` +
        'For the first, put each point on a line of its own. For the second, put semicolons between the numbers.',
    );
  }
  const isPaired = new Set(paired);
  return split.flatMap((row) =>
    isPaired.has(row) ? row.cells.map((cell) => ({ ...row, cells: cell.split(',') })) : row,
  );
}

export function readRows(lines: readonly Line[]): { rows: Row[]; delimiter: string } {
  const data = lines.filter(({ isComment }) => !isComment);
  if (data.length > MOST_POINTS + SPARE_LINES) throw tooManyPoints();
  const pairs = asPairs(data);
  if (pairs) return { rows: pairs, delimiter: ',' };
  const sample = [...data.slice(0, SAMPLED), ...data.slice(SAMPLED).slice(-SAMPLED)].map(({ text }) =>
    text.slice(0, 500),
  );
  const scores = DELIMITERS.map(
    (candidate) => sample.filter((text) => isClean(cellsOf(text, candidate))).length,
  );
  const delimiter =
    Math.max(...scores) > 0
      ? DELIMITERS[scores.indexOf(Math.max(...scores))]
      : (DELIMITERS.find((candidate) => sample.at(-1)?.includes(candidate)) ?? ',');
  // Columns that were lined up by eye have tabs on some lines and spaces on others.
  const cut = (text: string): string[] =>
    cellsOf(
      text,
      delimiter === '\t' && !text.trim().includes('\t') && isClean(cellsOf(text, ' ')) ? ' ' : delimiter,
    );
  return { rows: data.map((line) => ({ ...line, cells: cut(line.text) })), delimiter };
}
