// Decides which files are marked, and gives the cause for each of the others.
import { CommandError } from '../../system/command-error.ts';
import { decodeText } from '../../kit/text-file.ts';
import { editionOf } from '../../compiler/outline/edition.ts';
import type { Lesson } from '../../compiler/outline/lesson.ts';
import { BadHandIn, readHandIn, type HandIn } from '../../practice/homework/hand-in.ts';
import { studentKey } from '../../practice/homework/student.ts';
import type { Entry } from './collect.ts';
import type { Refusal } from './types.ts';

export type Filed = HandIn & { file: string };

export interface MarkOptions {
  /** Left out, it is the homework that most of the files are for. */
  sheet?: Lesson;
  anyVersion: boolean;
}

export function sortOut(
  entries: readonly Entry[],
  sheets: readonly Lesson[],
  options: MarkOptions,
): { sheet: Lesson; handIns: Filed[]; refusals: Refusal[] } {
  const refusals: Refusal[] = [];
  const refuse = (file: string, cause: string): [] => (refusals.push({ file, cause }), []);
  const read = entries.flatMap((entry): Filed[] => {
    if (entry.cause !== undefined) return refuse(entry.file, entry.cause);
    try {
      return [{ ...readHandIn(decodeText(entry.bytes)), file: entry.file }];
    } catch (error) {
      if (!(error instanceof BadHandIn)) throw error;
      return refuse(entry.file, error.message);
    }
  });
  const countFor = ({ route }: Lesson): number => read.filter((handIn) => handIn.sheet === route).length;
  const sheet = options.sheet ?? sheets.toSorted((a, b) => countFor(b) - countFor(a))[0];
  if (!sheet)
    throw new CommandError('this course has no homework. A page needs "homework:" in its front matter.');
  const edition = editionOf(sheet.tree);
  const fitting = read.flatMap((handIn) => {
    if (handIn.sheet !== sheet.route)
      return refuse(handIn.file, `It is for another homework, ${handIn.sheet.slice(0, 100)}.`);
    if (handIn.edition === edition || options.anyVersion) return handIn;
    return refuse(
      handIn.file,
      `It is ${handIn.student}’s, from an older version of the sheet: a question has changed since. To mark it anyway, add --any-version.`,
    );
  });
  const handIns = [...Map.groupBy(fitting, ({ student }) => studentKey(student)).values()].map((files) => {
    const [latest, ...others] = files.toSorted(
      (a, b) => (Date.parse(b.saved) || 0) - (Date.parse(a.saved) || 0),
    );
    for (const { file } of others)
      refuse(
        file,
        `It is repeated: ${latest.student} also handed in ${latest.file}, which is no older and was marked.`,
      );
    return latest;
  });
  return {
    sheet,
    refusals,
    handIns: handIns.sort((a, b) => a.student.localeCompare(b.student, 'en', { numeric: true })),
  };
}
