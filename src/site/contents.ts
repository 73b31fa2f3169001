import type { Course } from '../compiler/course/course.ts';
import type { Lesson } from '../compiler/outline/lesson.ts';
import { sentenceCase } from '../compiler/tree/names.ts';
import type { Section } from '../compiler/outline/outline.ts';
import { readingMinutes } from '../compiler/outline/reading-time.ts';
import { editionOf } from '../compiler/outline/edition.ts';
import type { Phase } from '../practice/kind.ts';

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
  drills: string[];
  /** The questions whose numbers vary, which the review and the worksheet ask too. */
  questions: { id: string; title: string }[];
  /** How long its core path takes to read. */
  minutes: number;
  /** Why the built site leaves it out. Only the development server has such pages. */
  hold?: string;
  homework?: { phase: Phase; edition: string; solutions?: string };
  editUrl?: string;
}

/** The pages that every course has, beside its lessons. */
export const TOOLS = [
  { route: '/playground/', title: 'Playground' },
  { route: '/review/', title: 'Review' },
  { route: '/worksheet/', title: 'Worksheet' },
];

/** A course may have a page of its own at /review/, and keeps it. */
export const toolsOf = ({ lessons }: Course): typeof TOOLS =>
  TOOLS.filter(({ route }) => !lessons.some((lesson) => lesson.route === route));

const folderOf = ({ file }: Lesson): string => /(?:^|\/)content\/([^/]+)\//.exec(file)?.[1] ?? '';
/** It has no number, and is no part of progress, the review or the worksheet. */
const isApart = ({ front }: Lesson): boolean => Boolean(front.appendix || front.homework);
const rank = ({ route, front }: Lesson): number => (route === '/' ? 0 : front.appendix ? 2 : 1);

/**
 * The lessons in reading order: by `order`, then by name, with each folder kept together.
 * A lesson in the option `lessons` has its place in that list as its order, and its folder does not hold it.
 */
export function readingOrder(course: Course): Lesson[] {
  const listed = [...course.choices.keys()];
  const isListed = ({ route }: Lesson): boolean => listed.includes(route);
  const order = ({ front, route }: Lesson): number =>
    listed.indexOf(route) + 1 || (front.order ?? Number.MAX_SAFE_INTEGER);
  const sorted = course.lessons.toSorted(
    (a, b) =>
      rank(a) - rank(b) ||
      order(a) - order(b) ||
      Number(isListed(b)) - Number(isListed(a)) ||
      a.route.localeCompare(b.route, 'en', { numeric: true }),
  );
  const loose = new Set(['', ...sorted.filter(isListed).map(folderOf)]);
  const groups = Map.groupBy(sorted, (lesson) =>
    loose.has(folderOf(lesson)) ? lesson : `${rank(lesson)} ${folderOf(lesson)}`,
  );
  return [...groups.values()].flat();
}

/** The drills that a worksheet starts with: those of the lessons, and the course's own. With none, every lesson's. */
export function taughtDrills({ items, lessons }: Course): string[] {
  const used = new Set(lessons.flatMap((lesson) => (isApart(lesson) ? [] : lesson.uses)));
  const drills = items.filter(({ kind, lesson }) => kind === 'drills' && lesson !== 'guide');
  const taught = drills.filter(({ name, lesson }) => !lesson || used.has(`drills/${name}`));
  return (taught.length > 0 ? taught : drills).map(({ name }) => name);
}

export function contents(course: Course, editUrl: string): Entry[] {
  let count = 0;
  return readingOrder(course).map((lesson) => {
    // At the top level, the front page, the lessons and the appendices are three parts.
    const isAlike = (other: Lesson): boolean =>
      folderOf(other) === folderOf(lesson) && (folderOf(lesson) !== '' || rank(other) === rank(lesson));
    const named = course.lessons.find((other) => isAlike(other) && other.front.part);
    const phase = course.phaseOf(lesson);
    return {
      homework: phase && {
        phase,
        edition: editionOf(lesson.tree),
        solutions: lesson.front.homework?.solutions,
      },
      route: lesson.route,
      url: course.url(lesson.route),
      title: lesson.title,
      description: lesson.description,
      part: named?.front.part ?? sentenceCase(folderOf(lesson)),
      number: lesson.route === '/' || isApart(lesson) ? undefined : ++count,
      hold: lesson.origin === 'guide' ? 'Only in the development server' : course.holdOn(lesson),
      editUrl:
        editUrl && lesson.origin === 'project' && !phase ? editUrl + encodeURI(lesson.file) : undefined,
      minutes: readingMinutes(lesson.tree, course.vocabulary),
      drills: isApart(lesson) ? [] : lesson.uses.flatMap((use) => /^drills\/(.*)/.exec(use)?.[1] ?? []),
      questions: (isApart(lesson) ? [] : lesson.questions).map(({ id, number, title }) => ({
        id,
        title: title || `${lesson.title}, exercise ${number}`,
      })),
      sections: lesson.sections.filter(({ depth }) => depth === 2),
      exercises: lesson.labels.flatMap(({ kind, name, isUnmarked }) =>
        kind === 'Exercise' && !isUnmarked && !isApart(lesson) ? name : [],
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
