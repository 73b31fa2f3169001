// The file that a student hands in. It holds answers, and no marks.
import { isObject, type FormFields } from '../progress/record.ts';
import { LONGEST_ID, studentKey } from './student.ts';

const FORMAT = 'splinebook-hand-in';
const VERSION = 1;
export const LARGEST_HAND_IN = 1e6;

export interface HandIn {
  /** The route of the homework's page. */
  sheet: string;
  edition: string;
  student: string;
  /** By the student's own clock. */
  saved: string;
  answers: Map<string, FormFields>;
}

export class BadHandIn extends Error {}

export const writeHandIn = ({ answers, ...rest }: HandIn): string =>
  JSON.stringify(
    { format: FORMAT, version: VERSION, ...rest, answers: Object.fromEntries(answers) },
    null,
    1,
  );

export function readHandIn(text: string): HandIn {
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch {
    throw new BadHandIn(
      text.includes(FORMAT)
        ? 'It is damaged: its JSON is not valid, and may have been cut short.'
        : 'It is not a hand-in file.',
    );
  }
  if (!isObject(parsed) || parsed.format !== FORMAT) throw new BadHandIn('It is not a hand-in file.');
  const { version, sheet, edition, student, saved, answers } = parsed;
  if (version !== VERSION) throw new BadHandIn(`It is not in version ${VERSION} of the hand-in format.`);
  if (typeof student !== 'string' || studentKey(student) === '' || student.length > LONGEST_ID)
    throw new BadHandIn('It is damaged: it has no student’s ID.');
  if (
    typeof sheet !== 'string' ||
    typeof edition !== 'string' ||
    typeof saved !== 'string' ||
    !isObject(answers)
  )
    throw new BadHandIn('It is damaged: part of it is missing.');
  const entries = Object.entries(answers).flatMap(([id, fields]): [string, FormFields][] => {
    if (!isObject(fields))
      throw new BadHandIn(`It is damaged: the answer to “${id.slice(0, 60)}” cannot be read.`);
    return [
      [
        id,
        Object.fromEntries(
          Object.entries(fields).filter(([, value]) => typeof value === 'string'),
        ) as FormFields,
      ],
    ];
  });
  return { sheet, edition, student: student.trim(), saved, answers: new Map(entries) };
}
