import type { Root } from 'mdast';
import type { VFile } from 'vfile';
import { arrangeBlocks } from './blocks.ts';
import { expandCitations } from './citations.ts';
import { prepareComponents } from './components.ts';
import type { Course } from './course.ts';
import { expandExamples } from './examples.ts';
import { arrangeExercises } from './exercises.ts';
import { keepBraces } from './expressions.ts';
import { gather, together } from './faults.ts';
import { expandGalleries } from './gallery.ts';
import { expandTerms } from './glossary.ts';
import { sealHomework } from './homework.ts';
import { markInstructions } from './instructions.ts';
import { treeOf, type Lesson } from './lesson.ts';
import { resolveLinks } from './links.ts';
import { nameLinksWithMaths, renderMaths } from './maths.ts';
import { outline } from './outline.ts';
import { arrangePredictions } from './predictions.ts';
import { relocate } from './parse.ts';
import { failIn, type LessonError } from './problem.ts';
import { tiePunctuation } from './punctuation.ts';
import { warnOfRawMarkup } from './raw-markup.ts';
import { borrowEquations } from './references.ts';
import type { Scope } from './scope.ts';
import { checkTables } from './tables.ts';

/** Everything that turns a lesson's parsed text into its page. */
function transformLesson(tree: Root, scope: Scope): void {
  warnOfRawMarkup(tree, scope);
  expandGalleries(tree, scope.lesson.file, scope.course.vocabulary);
  expandExamples(tree, scope.lesson.file);
  outline(tree, scope.course.vocabulary, scope.fail);
  checkTables(tree, scope);
  keepBraces(tree, scope);
  arrangeBlocks(tree, scope);
  prepareComponents(tree, scope);
  sealHomework(tree, scope);
  arrangeExercises(tree, scope);
  arrangePredictions(tree, scope);
  markInstructions(tree);
  resolveLinks(tree, scope);
  expandCitations(tree, scope);
  nameLinksWithMaths(tree, scope);
  tiePunctuation(tree);
  renderMaths(tree, { ...scope, borrowed: borrowEquations(tree, scope) });
  expandTerms(tree, scope);
}

/** A lesson's page as a tree, and all that is wrong with it apart from its props. */
export function examine(lesson: Lesson, course: Course): { tree: Root; faults: LessonError[] } {
  // Homework is read whole, so that a fault in a solution does not wait for its date.
  const stage = lesson.front.homework && 'open';
  let tree: Root = { type: 'root', children: [] };
  const faults = gather(() =>
    transformLesson((tree = treeOf(lesson)), { course, lesson, fail: failIn(lesson.file), stage }),
  );
  return { tree, faults: [...(course.problems.get(lesson) ?? []), ...faults] };
}

/** The id under which a lesson is compiled: a .md file is read as MDX too. */
export const moduleId = (path: string): string => path.replace(/\.md$/, '.md.mdx');

export const remarkLesson =
  (course: Course) =>
  (tree: Root, file: VFile): void => {
    const lesson = course.lessons.find(({ path }) => moduleId(path) === file.path.replaceAll('\\', '/'));
    if (!lesson) return;
    if (lesson.origins) relocate(tree, (line) => lesson.origins?.[line] ?? line);
    const faults = gather(() =>
      transformLesson(tree, { course, lesson, fail: failIn(lesson.file), stage: course.stageOf(lesson) }),
    );
    if (faults.some(({ isWarning }) => !isWarning)) throw together(faults);
  };
