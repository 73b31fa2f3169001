import { count } from '../../kit/display/numbers.ts';
import {
  fromDocument,
  isDocument,
  MOST_POINTS,
  readDrawing,
  Refusal,
  tooManyPoints,
  type Drawing,
} from '../document.ts';
import { withPoints } from '../edits.ts';
import { readNumbers } from './numbers.ts';
import { readTable, type Imported } from './table.ts';

export function checkSize(bytes: number): void {
  if (bytes > 5 * 2 ** 20) throw new Refusal('It is larger than 5 MB, which is the limit.');
}

/** The parsed value, or nothing if the text is not meant as JSON. */
function parseJson(text: string): unknown {
  if (!/^\s*[[{]/.test(text)) return undefined;
  try {
    return JSON.parse(text.replaceAll('−', '-'));
  } catch (error) {
    if (!/^\s*(\{|\[\s*[[{])/.test(text)) return undefined;
    const position = Number(/position (\d+)/.exec(String(error))?.[1] ?? text.length);
    const line =
      /line (\d+)/.exec(String(error))?.[1] ?? text.slice(0, position).trimEnd().split('\n').length;
    throw new Refusal(`Line ${line}: this is not valid JSON. It may have been cut short.`);
  }
}

function readJsonPoints(parsed: unknown): Imported {
  const list: unknown = Array.isArray(parsed) ? parsed : Object(parsed).points;
  if (!Array.isArray(list))
    throw new Refusal('The JSON must be a list of [x, y] pairs, or of objects with x and y.');
  if (list.length > MOST_POINTS) throw tooManyPoints();
  const items = list.map((item: unknown, i) => {
    const named = Object.fromEntries(
      Object.entries(Object(item)).map(([key, value]) => [key.trim().toLowerCase(), value]),
    );
    const pair: unknown[] = Array.isArray(item) ? item : [named.x, named.y];
    try {
      if (pair.length !== 2 || pair.some((value) => typeof value !== 'number' && typeof value !== 'string'))
        throw new Refusal('it needs two numbers, x and y.');
      const name = named.name ?? named.label;
      return {
        point: readNumbers(
          pair.map((value) => ({ text: String(value).trim(), line: 0 })),
          ',',
        ),
        name: typeof name === 'string' ? name : '',
      };
    } catch (error) {
      throw error instanceof Refusal
        ? new Refusal(`Item ${i + 1} of the list: ${error.message.replace(/^Line 0: /, '')}`)
        : error;
    }
  });
  return {
    points: items.map(({ point }) => point),
    names: items.some(({ name }) => name) ? items.map(({ name }) => name) : [],
    weights: [],
  };
}

/** The drawing after importing some text: a document replaces it all, and points keep the present settings. */
export function importText(typed: string, present: Drawing): { drawing: Drawing; report: string } {
  checkSize(typed.length);
  const text = typed
    .replace(/^\ufeff/, '')
    .replace(/\r\n?/g, '\n')
    .replace(/^```\w*$/gm, '');
  if (text.includes('\0')) throw new Refusal('It is not a text file. Save it as CSV first.');
  const parsed = parseJson(text);
  if (isDocument(parsed)) return { drawing: fromDocument(JSON.parse(text)), report: 'Opened the document.' };
  const { remark = '', ...imported } = parsed === undefined ? readTable(text) : readJsonPoints(parsed);
  if (imported.points.length > MOST_POINTS) throw tooManyPoints();
  if (imported.points.length < 2)
    throw new Refusal(`It has ${count(imported.points.length, 'point')}, and a curve needs at least 2.`);
  const drawing = readDrawing({ ...present, ...withPoints(present, imported) });
  return { drawing, report: `Imported ${count(imported.points.length, 'point')}. ${remark}`.trim() };
}
