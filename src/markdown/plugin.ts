import type { Root } from 'mdast';
import { visit } from 'unist-util-visit';
import type { VFile } from 'vfile';
import { prepareComponents } from './components.ts';
import type { Course } from './course.ts';
import { expandExamples } from './examples.ts';
import { keepBraces } from './expressions.ts';
import { expandTerms } from './glossary.ts';
import { resolveLinks } from './links.ts';
import { renderMaths } from './maths.ts';
import { element, isElement } from './nodes.ts';
import { outline } from './outline.ts';
import { failIn } from './problem.ts';
import { tiePunctuation } from './punctuation.ts';
import type { Scope } from './scope.ts';
import { checkTables } from './tables.ts';

const INLINE = ['Try', 'Term', 'Exact'];

/** A component on a line of its own is a block, even with no blank line round it. A wide table scrolls. */
function arrangeBlocks(tree: Root): void {
  visit(tree, (node, index = 0, parent) => {
    if (node.type !== 'paragraph' || !parent) return;
    const isBlock = (child: (typeof node.children)[number]): boolean =>
      isElement(child) && /^[A-Z]/.test(child.name ?? '') && !INLINE.includes(child.name ?? '');
    const rest = node.children.filter((child) => child.type !== 'text' || child.value.trim() !== '');
    if (!rest.every(isBlock)) return;
    parent.children.splice(index, 1, ...rest);
    return index;
  });
  visit(tree, 'table', (node, index = 0, parent) => {
    if (parent) parent.children[index] = element('div', { class: 'scroll table' }, [node]);
    return 'skip';
  });
}

/** Everything that turns a lesson's parsed text into its page. */
export function transformLesson(tree: Root, scope: Scope): void {
  expandExamples(tree, scope.lesson.file);
  outline(tree, scope.course.vocabulary, scope.fail);
  checkTables(tree, scope);
  keepBraces(tree, scope);
  arrangeBlocks(tree);
  prepareComponents(tree, scope);
  resolveLinks(tree, scope);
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
