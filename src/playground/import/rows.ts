// Cuts text into rows of cells, whatever separates them.
import Papa from 'papaparse';
import { MOST_POINTS, Refusal, tooManyPoints } from '../document.ts';
import { isNumeric } from './numbers.ts';

export interface Row {
  cells: string[];
  line: number;
  /** A comment is only looked at in case it is the header. */
  isComment: boolean;
}

const DELIMITERS = ['\t', ';', '|', ',', ' '];
/** A spreadsheet's error, such as #DIV/0!, is a bad cell and not a comment. */
const COMMENT = /^"?(#(?!N\/A|[A-Z/0]+[!?])|\/\/|%|sep=.$)/;
/** Room for titles and a header, above the most points. */
const SPARE_LINES = 100;
const SAMPLED = 60;

/** "P0 = (0, 0)" or "[0, 0]", perhaps several to a line. Anything else gives nothing. */
function tuplesIn(text: string): string[][] {
  if (!/[)\]][\s,;.]*$/.test(text)) return [];
  const found = [...text.matchAll(/(?<=^|[)\]])([^()[\]]*)[([]([^()[\]]*)[)\]]/g)].map(
    ([, before, inside]) => {
      const cells = inside
        .trim()
        .split(
          inside.includes(';')
            ? /\s*;\s*/
            : /,\s/.test(inside)
              ? /\s*,\s+/
              : /\s/.test(inside.trim()) && !/\s,/.test(inside)
                ? /\s+/
                : /\s*,\s*/,
        );
      const name = before.replace(/^[\s,;]+|[\s=:,;]+$/g, '');
      return name ? [name, ...cells] : cells;
    },
  );
  return found.every(
    (cells) => cells.slice(-2).some(isNumeric) && /[,;\s]\S/.test(text.replace(/^[^([]*/, '')),
  )
    ? found
    : [];
}

function cellsOf(text: string, delimiter: string): string[] {
  const spaced =
    delimiter === ' '
      ? text.trim().replace(/\s*=\s*|\s+/g, ' ')
      : text.replace(new RegExp(`(^|[${delimiter}]) +(?=")`, 'g'), '$1');
  const cells = (Papa.parse<string[]>(spaced, { delimiter, newline: '\n' }).data[0] ?? []).map((cell) =>
    cell.trim().replace(/^'(.*)'$/, '$1'),
  );
  return cells.slice(0, cells.findLastIndex(Boolean) + 1);
}

/** At least two numbers, and no cell that looks like several numbers run together. */
const isClean = (cells: string[]): boolean =>
  cells.filter(isNumeric).length >= 2 &&
  cells.every((cell) => isNumeric(cell) || !/^[-−+\d.,;|\s]*\d[-−+\d.,;|\s]*$/.test(cell));

/** The lines of the text, with a quoted cell that runs over several joined into one. */
function linesOf(text: string): { text: string; line: number }[] {
  const lines: { text: string; line: number }[] = [];
  let isInQuotes = false;
  text.split('\n').forEach((raw, i) => {
    if (isInQuotes) lines[lines.length - 1].text += ` ${raw}`;
    else if (/[^\s,;|"]/.test(raw)) lines.push({ text: raw, line: i + 1 });
    else return;
    const last = lines[lines.length - 1].text;
    isInQuotes = !COMMENT.test(last.trim()) && last.split('"').length % 2 === 0 && /(^|[,;\t])"/.test(last);
    if (isInQuotes && last.length > 2000)
      throw new Refusal(`Line ${lines[lines.length - 1].line}: a quotation mark is never closed.`);
  });
  if (isInQuotes)
    throw new Refusal(`Line ${lines[lines.length - 1].line}: a quotation mark is never closed.`);
  return lines;
}

export function readRows(source: string): { rows: Row[]; delimiter: string } {
  const lines = linesOf(
    source
      .replace(/[\u00a0\u2009\u202f]/g, ' ')
      .replace(/[\u200b\ufeff]/g, '')
      .replaceAll('\u001a', ''),
  ).map(({ text, line }) => {
    const isComment = COMMENT.test(text.trim());
    const kept = isComment
      ? text.replace(/^\s*(#|\/\/|%)+\s*/, '')
      : text.includes('"')
        ? text
        : text.replace(/(?<=[\d)\]])\s+(#\s|#\D|\/\/).*/, '');
    return { text: kept, line, isComment };
  });
  const data = lines.filter(({ isComment }) => !isComment);
  if (data.length > MOST_POINTS + SPARE_LINES) throw tooManyPoints();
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
  const isTuples =
    sample.filter((text) => tuplesIn(text.replace(/[^)\]]*$/, '')).length > 0).length >
    Math.max(...scores) / 2;
  const rows = lines.flatMap(({ text, ...place }) => {
    const tuples = isTuples && !place.isComment ? tuplesIn(text.replace(/^"(.*)"$/, '$1')) : [];
    return (tuples.length > 0 ? tuples : [cellsOf(text, delimiter)]).map((cells) => ({ ...place, cells }));
  });
  return { rows, delimiter };
}
