import type { Root } from 'mdast';
import type { VFile } from 'vfile';
import { arrangeBlocks } from './blocks.ts';
import { prepareComponents } from './components.ts';
import type { Course } from './course.ts';
import { expandExamples } from './examples.ts';
import { arrangeExercises } from './exercises.ts';
import { keepBraces } from './expressions.ts';
import { expandTerms } from './glossary.ts';
import { resolveLinks } from './links.ts';
import { nameLinksWithMaths, renderMaths } from './maths.ts';
import { outline } from './outline.ts';
import { failIn } from './problem.ts';
import { tiePunctuation } from './punctuation.ts';
import type { Scope } from './scope.ts';
import { checkTables } from './tables.ts';

/** Everything that turns a lesson's parsed text into its page. */
export function transformLesson(tree: Root, scope: Scope): void {
  expandExamples(tree, scope.lesson.file);
  outline(tree, scope.course.vocabulary, scope.fail);
  checkTables(tree, scope);
  keepBraces(tree, scope);
  arrangeBlocks(tree, scope);
  prepareComponents(tree, scope);
  arrangeExercises(tree, scope);
  resolveLinks(tree, scope);
  nameLinksWithMaths(tree, scope);
  tiePunctuation(tree);
  renderMaths(tree, scope);
  expandTerms(tree, scope);
}

/** The id under which a lesson is compiled: a .md file is read as MDX too. */
export const moduleId = (path: string): string => path.replace(/\.md$/, '.md.mdx');

export const remarkLesson =
  (course: Course) =>
  (tree: Root, file: VFile): void => {
    const lesson = course.lessons.find(({ path }) => moduleId(path) === file.path.replaceAll('\\', '/'));
    if (lesson) transformLesson(tree, { course, lesson, fail: failIn(lesson.file) });
  };
