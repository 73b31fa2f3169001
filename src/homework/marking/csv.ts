import { sum } from 'd3-array';
import Papa from 'papaparse';
import type { Marked, Question } from './types.ts';

export const pointsOf = (items: readonly { points: number }[]): number =>
  Number(sum(items, ({ points }) => points).toFixed(6));

/** Open-ended exercises are in neither `score` nor `out of`. Their columns are left to be filled in. */
export function marksCsv(questions: readonly Question[], rows: readonly Marked[]): string {
  const outOf = pointsOf(questions.filter(({ isByHand }) => !isByHand));
  const fields = [
    'student',
    'score',
    'out of',
    ...questions.map(({ id, isByHand, points }) => (isByHand ? `${id} (by hand; out of ${points})` : id)),
    'file',
  ];
  const data = rows.map(({ student, score, marks, file }) => [
    student,
    score,
    outOf,
    ...marks.map(({ state, points }) => (state === 'by hand' ? '' : points)),
    file,
  ]);
  // A spreadsheet would run text that starts like a formula, so that gets an apostrophe in front.
  return `${Papa.unparse([fields, ...data], { escapeFormulae: /^[=+\-@\t\r]/, newline: '\n' })}\n`;
}
