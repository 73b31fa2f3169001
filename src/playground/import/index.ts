// Reads a file by what it holds, whatever its name.
import { count } from '../../kit/display/numbers.ts';
import { decodeText, encodingOf } from '../../kit/text-file.ts';
import {
  checkSize,
  fromDocument,
  isDocument,
  MOST_POINTS,
  readDrawing,
  Refusal,
  tooManyPoints,
  type Drawing,
} from '../document.ts';
import { LARGEST } from '../../kit/fields.ts';
import { SEAM_REMARK, withPoints } from '../edits.ts';
import { inBracesIfKeyed, readBrackets } from './brackets.ts';
import type { Imported } from './imported.ts';
import { damagedJson, parseJson, readJson } from './json.ts';
import { linesOf, readRows } from './rows.ts';
import { isPathData, readPathData } from './svg.ts';
import { readTable } from './table.ts';
import { readXml } from './xml.ts';

export interface Import {
  drawing: Drawing;
  report: string;
}

const DEEPEST = 100;

/** The readers of JSON and XML recurse, so nesting has a limit. */
function checkNesting(text: string, marks: RegExp): void {
  let depth = 0;
  for (const [, opening] of text.matchAll(marks))
    if ((depth = Math.max(0, depth + (opening ? 1 : -1))) > DEEPEST)
      throw new Refusal(`It is nested more than ${DEEPEST} deep, which is the limit.`);
}

function readText(text: string): Imported {
  if (/^\s*<[?!a-z]/i.test(text) && /<\/|\/>|<(gpx|svg|kml)\b/.test(text)) {
    checkNesting(text, /(<[a-z])|<\/|\/>/gi);
    return readXml(text);
  }
  if (isPathData(text)) return readPathData(text);
  if (/^\s*[[{]/.test(text) && /"(type|format|points)"\s*:/.test(text)) throw damagedJson(text);
  const lines = linesOf(text).map(inBracesIfKeyed);
  const unmatched = (line: number): Refusal =>
    /^\s*\[\s*[[{]/.test(text) && !/\d\s+-?\d|\.[\s\]]/.test(text)
      ? damagedJson(text)
      : new Refusal(`Line ${line}: a bracket has no partner. The text may have been cut short.`);
  const bracketed = readBrackets(lines, unmatched);
  if (bracketed) return bracketed;
  const { rows, delimiter } = readRows(lines);
  return readTable(
    rows,
    lines.filter(({ isComment }) => isComment),
    delimiter,
  );
}

/** The drawing after importing some text: a document replaces it all, and points keep the present settings. */
export function importText(typed: string, present: Drawing): Import {
  checkSize(typed.length);
  const text = typed
    .replace(/^\ufeff/, '')
    .replace(/\r\n?/g, '\n')
    .replace(/^```\w*$/gm, '');
  if (text.includes('\0')) throw new Refusal('It is not a text file. Save it as CSV first.');
  const parsed = parseJson(text);
  if (isDocument(parsed)) return { drawing: fromDocument(parsed), report: 'Opened the document.' };
  checkNesting(text, /([[{])|[\]}]/g);
  const {
    points,
    names = [],
    weights = [],
    settings,
    remarks,
  } = parsed === undefined ? readText(text) : readJson(parsed, text);
  if (points.length > MOST_POINTS) throw tooManyPoints();
  if (points.length < 2)
    throw new Refusal(`It has ${count(points.length, 'point')}, and a curve needs at least 2.`);
  if (!points.flat().every((value) => Math.abs(value) <= LARGEST))
    throw new Refusal('Coordinates may be up to a billion.');
  const change = { ...settings, points, weights, names: names.some(Boolean) ? names : [] };
  const drawing = readDrawing({ ...present, ...withPoints(present, change) });
  const report = [
    `Imported ${count(drawing.points.length, 'point')}.`,
    ...remarks,
    drawing.points.length < points.length && SEAM_REMARK,
    weights.length > 0 && drawing.family !== 'nurbs' && 'The weights take effect in the NURBS family.',
  ];
  return { drawing, report: report.filter(Boolean).join(' ') };
}

export function importBytes(bytes: Uint8Array, present: Drawing): Import {
  const { drawing, report } = importText(decodeText(bytes), present);
  const guess =
    ' The file is not in UTF-8, so its encoding was guessed to be Windows-1252. If names look wrong, save it as UTF-8.';
  return { drawing, report: report + (encodingOf(bytes) === 'windows-1252' ? guess : '') };
}
