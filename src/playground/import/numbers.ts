import { LARGEST } from '../../kit/fields.ts';
import { Refusal } from '../document.ts';
import { quoted } from './imported.ts';

export interface Cell {
  text: string;
  line: number;
}

const PLAIN = /^[+-]?(\d+[.,]?\d*|[.,]\d+)([ed][+-]?\d+)?$/i;
const FRACTION = /^([+-]?\d+) ?\/ ?(0*[1-9]\d*)$/;
/** 1,234.5 or 1.234,5 or 1'234.5: a group mark and then, perhaps, the other mark. */
const GROUPED = /^[+-]?[1-9]\d{0,2}([.,'’ ])\d{3}(\1\d{3})*((?!\1)[.,]\d+)?$/;

const bare = (text: string): string => text.replace(/[−–—]/g, '-').replace(/^([+-]) /, '$1');

export const isNumeric = (text = ''): boolean =>
  text.length < 100 && [PLAIN, FRACTION, GROUPED].some((form) => form.test(bare(text)));

/** The decimal mark that a cell proves, if it proves one. 1,234 could be either. */
function provenMark(text: string): string | undefined {
  const grouped = GROUPED.exec(text);
  if (!grouped) return /[.,]/.exec(text)?.[0];
  return grouped[3]?.[0] ?? (grouped[2] ? { '.': ',', ',': '.' }[grouped[1]] : undefined);
}

/** One decimal mark for the whole file. Semicolons between cells suggest the comma, as spreadsheets write them. */
function decimalMark(cells: readonly Cell[], delimiter: string): string {
  const [point, comma] = ['.', ','].map((mark) => cells.find(({ text }) => provenMark(bare(text)) === mark));
  if (point && comma) {
    throw new Refusal(
      `Line ${comma.line}: ${quoted(comma.text)} has a decimal comma, but line ${point.line} has a decimal point. Use one of them throughout.`,
    );
  }
  if (point ?? comma) return point ? '.' : ',';
  const doubtful = cells.find(({ text }) => text.includes(','));
  if (!doubtful) return '.';
  if (delimiter === ';' && !cells.some(({ text }) => text.includes('.'))) return ',';
  throw new Refusal(
    `Line ${doubtful.line}: the comma in ${quoted(doubtful.text)} could mark decimals or thousands. Write it with a decimal point and no other mark.`,
  );
}

/** Reads the number cells of one file. */
export function readNumbers(cells: readonly Cell[], delimiter: string): number[] {
  const bad = cells.find(({ text }) => !isNumeric(text));
  if (bad)
    throw new Refusal(
      `Line ${bad.line}: ${bad.text === '' ? 'a number is missing' : `${quoted(bad.text)} is not a number`}.`,
    );
  const mark = decimalMark(cells, delimiter);
  return cells.map(({ text, line }) => {
    const [, top, bottom] = FRACTION.exec(bare(text)) ?? [];
    const number = top
      ? Number(top) / Number(bottom)
      : Number(
          bare(text)
            .replace(mark === '.' ? /[,'’ ]/g : /[.'’ ]/g, '')
            .replace(',', '.')
            .replace(/d/i, 'e'),
        );
    if (!(Math.abs(number) <= LARGEST))
      throw new Refusal(`Line ${line}: ${quoted(text)} is too large. Numbers may be up to a billion.`);
    return number + 0;
  });
}
