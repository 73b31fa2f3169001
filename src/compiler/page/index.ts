import type { Root } from 'mdast';
import type { VFile } from 'vfile';
import { arrangeBlocks } from './blocks.ts';
import { expandCitations } from './citations.ts';
import { prepareComponents } from './components.ts';
import type { Course } from '../course/course.ts';
import { expandExamples } from '../outline/examples.ts';
import { arrangeExercises } from './exercises.ts';
import { keepBraces } from './braces.ts';
import { expandGalleries } from '../outline/gallery.ts';
import { expandTerms } from './glossary.ts';
import { sealHomework } from './sealing.ts';
import { markInstructions } from './instructions.ts';
import { treeOf, type Lesson } from '../outline/lesson.ts';
import { resolveLinks } from './links.ts';
import { nameLinksWithMaths, renderMaths } from './maths.ts';
import { outline } from '../outline/outline.ts';
import { arrangePredictions } from './predictions.ts';
import { relocate } from '../parse/parse.ts';
import { tiePunctuation } from './punctuation.ts';
import { warnOfRawMarkup } from './raw-markup.ts';
import { borrowEquations } from './references.ts';
import type { Scope } from './scope.ts';
import { checkTables } from './tables.ts';
import type { Phase } from '../../practice/kind.ts';
import { Faults, Fault, errorsIn, together } from '../tree/faults.ts';
import { separateVaried } from './variation.ts';
import { declareNeeds } from './needs.ts';

/** Everything that turns a lesson's parsed text into its page. */
function transformLesson(tree: Root, scope: Scope): void {
  warnOfRawMarkup(tree, scope);
  expandGalleries(tree, scope.faults, scope.course.vocabulary);
  expandExamples(tree, scope.faults);
  outline(tree, scope.lesson.route, scope.course.vocabulary, scope.faults);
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
  const withBorrowed = { ...scope, borrowed: borrowEquations(tree, scope) };
  separateVaried(tree, withBorrowed);
  renderMaths(tree, withBorrowed);
  expandTerms(tree, scope);
}

const scopeFor = (lesson: Lesson, course: Course, phase?: Phase): Scope => ({
  course,
  lesson,
  phase,
  faults: new Faults(lesson.file),
  needs: new Set(),
  attachments: new Map(),
});

/** A lesson's page as a tree, and all that is wrong with it apart from its props. */
export function examine(lesson: Lesson, course: Course): { tree: Root; faults: Fault[] } {
  // Homework is read whole, so that a fault in a solution does not wait for its date.
  const scope = scopeFor(lesson, course, lesson.front.homework && 'open');
  const { faults } = scope;
  const tree = faults.attempt(() => treeOf(lesson, faults)) ?? { type: 'root', children: [] };
  // Outside its question, every part and every \var would be a fault of its own.
  const hasLostQuestion = faults.list.some(({ problem }) => problem.startsWith('<Question> is never closed'));
  if (!hasLostQuestion) faults.attempt(() => transformLesson(tree, scope));
  return { tree, faults: [...(course.problems.get(lesson) ?? []), ...faults.list] };
}

/** The id under which a lesson is compiled: a .md file is read as MDX too. */
export const moduleId = (path: string): string => path.replace(/\.md$/, '.md.mdx');

export const remarkLesson =
  (course: Course) =>
  (tree: Root, file: VFile): void => {
    const lesson = course.lessons.find(({ path }) => moduleId(path) === file.path.replaceAll('\\', '/'));
    if (!lesson) return;
    if (lesson.origins) relocate(tree, (line) => lesson.origins?.[line] ?? line);
    const scope = scopeFor(lesson, course, course.phaseOf(lesson));
    scope.faults.attempt(() => transformLesson(tree, scope));
    if (errorsIn(scope.faults.list).length > 0) throw together(scope.faults.list);
    for (const [route, path] of scope.attachments) course.attachments.set(route, path);
    declareNeeds(course.settings.needsFile, lesson.route, scope.needs);
  };
