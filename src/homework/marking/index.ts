// splinebook mark
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CommandError } from '../../system/command-error.ts';
import { count } from '../../kit/display/numbers.ts';
import type { Course } from '../../compiler/course/course.ts';
import type { Lesson } from '../../compiler/outline/lesson.ts';
import { faultsOf } from '../../site/check.ts';
import { withModules } from '../../site/modules.ts';
import { collect } from './collect.ts';
import { marksCsv, pointsOf } from './csv.ts';
import { exerciseTagsOf } from './exercise-tags.ts';
import { report } from './report.ts';
import { cellScriptFor, MarkingSandbox } from './sandbox.ts';
import { sortOut, type Filed, type MarkOptions } from './sort.ts';
import type { ExerciseTag, Mark, Marked, Question } from './types.ts';
import { errorsIn, together } from '../../compiler/tree/faults.ts';

/** A terminal gets one bar that fills. A log gets a line for each tenth. */
function showProgress(done: number, all: number): void {
  const [now, before] = [done, done - 1].map((count) =>
    Math.floor(((process.stderr.isTTY ? 100 : 10) * count) / all),
  );
  if (now === before) return;
  const line = `[${'#'.repeat(Math.round((30 * done) / all)).padEnd(30, '-')}] ${done} of ${all}`;
  process.stderr.write(process.stderr.isTTY ? `\r${line}${done === all ? '\n' : ''}` : `${line}\n`);
}

function markAll(
  sheet: Lesson,
  handIns: readonly Filed[],
  course: Course,
): Promise<{ questions: Question[]; rows: Marked[] }> {
  return withModules(course, async (modules) => {
    const { questionsOf } = await modules.import<{ questionsOf(tags: ExerciseTag[]): Promise<Question[]> }>(
      'src/homework/marking/questions.ts',
    );
    const questions = await questionsOf(await exerciseTagsOf(sheet, course, modules));
    const sandbox = new MarkingSandbox(await cellScriptFor(questions, course));
    const rows: Marked[] = [];
    try {
      for (const handIn of handIns) {
        const marks: Mark[] = [];
        for (const question of questions) marks.push(await question.mark(handIn, sandbox.run));
        rows.push({ student: handIn.student, file: handIn.file, marks, score: pointsOf(marks) });
        showProgress(rows.length, handIns.length);
      }
    } finally {
      await sandbox.close();
    }
    return { questions, rows };
  });
}

/** An earlier marks.csv may hold marks that were given by hand, so it is set aside. */
function setAside(path: string, next: string): string[] {
  if (!existsSync(path) || readFileSync(path, 'utf8') === next) return [];
  let number = 1;
  while (existsSync(path.replace(/csv$/, `${number}.csv`))) number++;
  renameSync(path, path.replace(/csv$/, `${number}.csv`));
  return [`The marks.csv that was there is now marks.${number}.csv.`];
}

const printable = (text: string): string => text.replace(/\p{Cc}/gu, '\ufffd');

export async function mark(
  source: string,
  out: string,
  course: Course,
  options: MarkOptions,
): Promise<string[]> {
  const entries = collect(source, out);
  if (entries.length === 0) throw new CommandError(`there are no files in ${source}.`);
  const { sheet, handIns, refusals } = sortOut(
    entries,
    course.lessons.filter(({ front }) => front.homework),
    options,
  );
  const faults = errorsIn(await faultsOf(course, [sheet]));
  if (faults.length > 0)
    throw new CommandError(`the homework has faults, so nothing was marked.\n${together(faults).message}`);
  const { questions, rows } = await markAll(sheet, handIns, course);
  const csv = marksCsv(questions, rows);
  mkdirSync(out, { recursive: true });
  const kept = setAside(join(out, 'marks.csv'), csv);
  writeFileSync(join(out, 'marks.csv'), csv);
  writeFileSync(join(out, 'report.html'), report(sheet.title, questions, rows, refusals));
  const open = rows.flatMap(({ marks }) => marks).filter(({ state }) => state === 'by hand').length;
  if (rows.length === 0) process.exitCode = 1;
  return [
    ...refusals.map(({ file, cause }) => printable(`Not marked: ${file}. ${cause}`)),
    `Marked ${count(rows.length, 'hand-in')} of “${sheet.title}”. Wrote ${join(out, 'marks.csv')} and ${join(out, 'report.html')}.`,
    ...(open > 0 ? [`The report has ${count(open, 'answer')} to mark by hand.`] : []),
    ...kept,
  ];
}
