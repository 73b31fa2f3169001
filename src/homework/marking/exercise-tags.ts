// A homework's exercises, with their keys, from its source.
import { visit } from 'unist-util-visit';
import type { Course } from '../../compiler/course/course.ts';
import type { Lesson } from '../../compiler/outline/lesson.ts';
import { examine } from '../../compiler/page/index.ts';
import { tagsScript, type Tag } from '../../compiler/page/tags.ts';
import { parsePhrase } from '../../compiler/parse/parse.ts';
import { plainText } from '../../compiler/tex/plain-text.ts';
import { Typesetter } from '../../compiler/tex/typeset.ts';
import { kindOf, KINDS } from '../../compiler/tree/exercise-tags.ts';
import { Faults } from '../../compiler/tree/faults.ts';
import { isElement, textOf, type Element } from '../../compiler/tree/nodes.ts';
import type { Modules } from '../../site/modules.ts';
import { CommandError } from '../../system/command-error.ts';
import type { ExerciseTag } from './types.ts';

function propsOf(tag: Tag, { file }: Lesson): Record<string, unknown> {
  try {
    return tag.props();
  } catch (error) {
    throw new CommandError(
      `${file}:${tag.line}: the props of <${tag.name}> cannot be worked out for marking (${error}). Write the values out.`,
    );
  }
}

function tagsIn(node: Element, name: string): Element[] {
  const tags: Element[] = [];
  visit(node, (tag) => void (isElement(tag) && tag.name === name && tags.push(tag)));
  return tags;
}

export async function exerciseTagsOf(
  lesson: Lesson,
  course: Course,
  modules: Modules,
): Promise<ExerciseTag[]> {
  const typesetter = new Typesetter(course.settings.macros);
  const wordsOf = (node: Element): string => plainText(node.children, typesetter);
  const wordsById = new Map<unknown, Pick<ExerciseTag, 'innerWords' | 'deeperWords'>>();
  visit(lesson.tree, (node) => {
    // Formulas are read in order, because one may define a macro for the next.
    if (node.type === 'tex') plainText([node], typesetter);
    const inner = kindOf(node)?.inner;
    if (!inner || !isElement(node)) return;
    const tags = tagsIn(node, inner.name);
    wordsById.set(textOf(node, 'id'), {
      innerWords: tags.map(wordsOf),
      deeperWords: tags.map((tag) =>
        Object.fromEntries((inner.inner ?? []).map(({ name }) => [name, tagsIn(tag, name).map(wordsOf)])),
      ),
    });
  });
  const tags = await modules.tagsOf(lesson, tagsScript(examine(lesson, course).tree));
  return tags
    .filter(({ name }) => KINDS.has(name))
    .map((tag) => {
      const props = propsOf(tag, lesson);
      const title = parsePhrase(String(props.title ?? ''), new Faults(lesson.file), tag.line);
      return { props, title: plainText(title, typesetter), innerWords: [], ...wordsById.get(props.id) };
    });
}
