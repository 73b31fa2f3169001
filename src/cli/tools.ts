// The commands that read a course. They run on a Node that is new enough for Astro.
import { count } from '../kit/display/numbers.ts';
import type { Lesson } from '../compiler/outline/lesson.ts';
import { sourceNamed } from '../compiler/sources/selection.ts';
import { readWords, runCommand, UsageError } from './command.ts';
import { CommandError } from '../system/command-error.ts';
import { courseIn } from './course.ts';

async function check(words: string[]): Promise<string[]> {
  if (readWords(words, []).names.length > 0)
    throw new UsageError('check takes no arguments. It reads the whole course.');
  const { checkCourse, projectLessons } = await import('../site/check.ts');
  const course = await courseIn(process.cwd());
  const faults = await checkCourse(course);
  if (faults.length === 0) return [`No faults in ${count(projectLessons(course).length, 'page')}.`];
  process.exitCode = 1;
  const warnings = faults.filter(({ isWarning }) => isWarning).length;
  return [
    ...faults.map(({ message }) => message),
    '',
    `${count(faults.length - warnings, 'error')} and ${count(warnings, 'warning')}. Errors stop the build.`,
  ];
}

async function bringIn(words: string[]): Promise<string[]> {
  const { names, options } = readWords(words, ['project']);
  if (names.length === 0) throw new UsageError('import takes one or more files.');
  const { importNotes } = await import('../import/index.ts');
  const { lines, refusals } = await importNotes(names, await courseIn(process.cwd()), options.project);
  if (refusals.length === 0) return lines;
  if (lines.length > 0) console.log(lines.join('\n'));
  throw new CommandError(refusals.join('\nsplinebook: '));
}

const pageNamed = (name: string, pages: Lesson[]): Lesson =>
  sourceNamed(name.replace(/^(\.\/)?content\//, ''), pages);

async function mark(words: string[]): Promise<string[]> {
  const anyVersion = words.includes('--any-version');
  const { names, options } = readWords(
    words.filter((word) => word !== '--any-version'),
    ['out', 'sheet'],
  );
  if (names.length !== 1) throw new UsageError('mark takes one folder or zip.');
  const course = await courseIn(process.cwd());
  const sheet = options.sheet
    ? pageNamed(
        options.sheet,
        course.lessons.filter(({ front }) => front.homework),
      )
    : undefined;
  return (await import('../homework/marking/index.ts')).mark(names[0], options.out ?? 'marks', course, {
    sheet,
    anyVersion,
  });
}

async function scorm(words: string[]): Promise<string[]> {
  const { names, options } = readWords(words, ['out']);
  if (names.length !== 1) throw new UsageError('scorm takes the name or the route of one page.');
  const course = await courseIn(process.cwd());
  const page = pageNamed(
    names[0],
    course.lessons.filter(({ origin }) => origin !== 'guide'),
  );
  return (await import('../homework/scorm/index.ts')).pack(
    page,
    options.out ?? `${page.route.split('/').at(-2) || 'index'}.zip`,
    course,
  );
}

const TOOLS: Record<string, (words: string[]) => Promise<string[]>> = { check, import: bringIn, mark, scorm };
const [command, ...words] = process.argv.slice(2);
await runCommand(() => TOOLS[command](words));
