// Brings src/course/library.json up to date with the lessons. Entries of lessons that are gone are kept.
import { writeFileSync } from 'node:fs';
import { findItems } from '../src/compiler/sources/catalogue.ts';
import { readLesson } from '../src/compiler/outline/lesson.ts';
import { LIBRARY_FILE, readLibrary, summaryOf } from '../src/compiler/course/library.ts';
import { vocabularyOf } from '../src/compiler/outline/outline.ts';
import { isGuide, sourcesIn } from '../src/compiler/sources/selection.ts';

const vocabulary = vocabularyOf([...findItems({ packageRoot: '.', root: '.' }).values()], {});

export function currentLibrary() {
  const pages = sourcesIn('.', 'project').filter(({ route }) => route !== '/');
  const summaries = pages.map((source) => {
    const lesson = readLesson(source, vocabulary);
    if (lesson.problems.length > 0) throw lesson.problems[0];
    // Instructors copy the guide's examples, so its labels must stay free.
    return [source.route, { ...summaryOf(lesson), ...(isGuide(source) && { labels: {} }) }];
  });
  return { ...readLibrary('.'), ...Object.fromEntries(summaries) };
}

if (process.argv[1] === import.meta.filename)
  writeFileSync(LIBRARY_FILE, `${JSON.stringify(currentLibrary(), null, 1)}\n`);
