// A homework's questions and keys, from its source.
import { visit } from 'unist-util-visit';
import { CommandError } from '../../cli/command.ts';
import type { Course } from '../../markdown/course.ts';
import { isExercise } from '../../markdown/homework.ts';
import type { Lesson } from '../../markdown/lesson.ts';
import { isElement, textOf, type Element } from '../../markdown/nodes.ts';
import { EXERCISES, IN_EXERCISE } from '../../markdown/outline.ts';
import { parsePhrase } from '../../markdown/parse.ts';
import { plainText } from '../../markdown/plain-text.ts';
import { examine } from '../../markdown/plugin.ts';
import { tagsScript, type Tag } from '../../markdown/tags.ts';
import { Typesetter } from '../../markdown/typeset.ts';
import type { Modules } from '../../site/modules.ts';
import type { Question } from './types.ts';

export async function questionsOf(lesson: Lesson, course: Course, modules: Modules): Promise<Question[]> {
  const typesetter = new Typesetter(course.settings.macros);
  const words = new Map<string, string[]>();
  visit(lesson.tree, (node) => {
    if (node.type === 'tex') plainText([node], typesetter);
    if (!isElement(node) || !isExercise(node)) return;
    const parts: Element[] = [];
    visit(
      node,
      (part) => void (isElement(part) && ['Option', 'Mistake'].includes(part.name ?? '') && parts.push(part)),
    );
    words.set(
      textOf(node, 'id') ?? '',
      parts.map(({ children }) => plainText(children, typesetter)),
    );
  });
  const propsOf = (tag: Tag): Record<string, unknown> => {
    try {
      return tag.props();
    } catch (error) {
      throw new CommandError(
        `${lesson.file}:${tag.line}: the props of <${tag.name}> cannot be worked out for marking (${error}). Write the values out.`,
      );
    }
  };

  const questions: Question[] = [];
  for (const tag of await modules.tagsOf(lesson, tagsScript(examine(lesson, course).tree))) {
    const last = questions.at(-1);
    if (EXERCISES.includes(tag.name)) {
      const props = propsOf(tag);
      const title = plainText(parsePhrase(String(props.title ?? ''), lesson.file, tag.line), typesetter);
      const isByHand =
        tag.name === 'Exercise' || (tag.name === 'CodeCell' && (props.task ?? 'free') === 'free');
      questions.push({
        id: String(props.id),
        kind: tag.name,
        title,
        points: Number(props.points ?? 1),
        isByHand,
        props,
        parts: [],
      });
    } else if (last && ['Option', 'Mistake'].includes(tag.name)) {
      last.parts.push({ props: propsOf(tag), words: words.get(last.id)?.[last.parts.length] ?? '' });
    } else if (last?.kind === 'Construct' && tag.name === 'LiveFigure' && propsOf(tag)[IN_EXERCISE])
      last.figure ??= propsOf(tag);
  }
  return questions;
}
