import type { Course } from '../markdown/course.ts';
import type { Lesson } from '../markdown/lesson.ts';
import { sentenceCase } from '../markdown/names.ts';
import type { Section } from '../markdown/outline.ts';

/** What the site's pages know about a lesson. */
export interface Entry {
  route: string;
  url: string;
  title: string;
  description: string;
  /** The title of its folder's part, or nothing at the top level. */
  part: string;
  /** Absent for the front page and for appendices. */
  number?: number;
  sections: Section[];
  /** The ids of the exercises that count towards progress. Those of an appendix do not. */
  exercises: string[];
}

/** The pages that every course has, beside its lessons. */
export const TOOLS = [
  { route: '/playground/', title: 'Playground' },
  { route: '/worksheet/', title: 'Worksheet' },
];

const folderOf = ({ file }: Lesson): string => (file.split('/').length > 2 ? file.split('/')[1] : '');

/** The lessons in reading order: by `order`, then by name, with each folder kept together. */
export function readingOrder(course: Course): Lesson[] {
  const rank = ({ route, front }: Lesson): number => (route === '/' ? 0 : front.appendix ? 2 : 1);
  const order = ({ front }: Lesson): number => front.order ?? Number.MAX_SAFE_INTEGER;
  const sorted = course.lessons.toSorted(
    (a, b) =>
      rank(a) - rank(b) || order(a) - order(b) || a.route.localeCompare(b.route, 'en', { numeric: true }),
  );
  const groups = Map.groupBy(sorted, (lesson) =>
    folderOf(lesson) ? `${rank(lesson)} ${folderOf(lesson)}` : lesson,
  );
  return [...groups.values()].flat();
}

export function contents(course: Course): Entry[] {
  let count = 0;
  return readingOrder(course).map((lesson) => {
    const named = course.lessons.find((other) => folderOf(other) === folderOf(lesson) && other.front.part);
    return {
      route: lesson.route,
      url: course.url(lesson.route),
      title: lesson.title,
      description: lesson.description,
      part: named?.front.part ?? sentenceCase(folderOf(lesson)),
      number: lesson.route === '/' || lesson.front.appendix ? undefined : ++count,
      sections: lesson.sections.filter(({ depth }) => depth === 2),
      exercises: lesson.labels.flatMap(({ kind, name }) =>
        kind === 'Exercise' && !lesson.front.appendix ? name : [],
      ),
    };
  });
}

/** Runs of entries that share a part. */
export function parts(entries: readonly Entry[]): { title: string; entries: Entry[] }[] {
  const runs: { title: string; entries: Entry[] }[] = [];
  for (const entry of entries.filter(({ route }) => route !== '/')) {
    if (runs.at(-1)?.title !== entry.part) runs.push({ title: entry.part, entries: [] });
    runs[runs.length - 1].entries.push(entry);
  }
  return runs;
}
