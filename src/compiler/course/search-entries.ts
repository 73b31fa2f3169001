import type { RootContent } from 'mdast';
import type { Course } from './course.ts';
import type { Lesson } from '../outline/lesson.ts';
import { isElement, textOf } from '../tree/nodes.ts';
import { parsePhrase } from '../parse/parse.ts';
import { plainText } from '../tex/plain-text.ts';
import { Typesetter } from '../tex/typeset.ts';
import { Faults } from '../tree/faults.ts';

export interface SearchEntry {
  url: string;
  lesson: string;
  heading: string;
  text: string;
}

/** One entry for each section of a lesson. */
export function searchEntries(lesson: Lesson, course: Course): SearchEntry[] {
  const typesetter = new Typesetter(course.settings.macros);
  const sections: { anchor: string; heading: string; nodes: RootContent[] }[] = [
    { anchor: '', heading: lesson.title, nodes: [{ type: 'text', value: `${lesson.description} ` }] },
  ];
  // Homework is found by its title only, so that the index holds none of its keys.
  for (const node of lesson.front.homework ? [] : lesson.tree.children) {
    const section = lesson.sections.find(
      ({ anchor }) => node.type === 'heading' && anchor === node.data?.hProperties?.id,
    );
    if (section) sections.push({ anchor: `#${section.anchor}`, heading: section.text, nodes: [] });
    else if (isElement(node) && node.name === 'Deeper') {
      // A fold is an entry of its own, whose link opens it. What follows it still belongs to the section.
      const heading = plainText(
        parsePhrase(textOf(node, 'title') ?? '', new Faults(lesson.file), 1),
        typesetter,
      );
      sections.splice(-1, 0, { anchor: `#${textOf(node, 'id')}`, heading, nodes: [node] });
    } else sections[sections.length - 1].nodes.push(node);
  }
  return sections.map(({ anchor, heading, nodes }) => ({
    url: course.url(lesson.route) + anchor,
    lesson: lesson.title,
    heading,
    text: plainText(nodes, typesetter),
  }));
}
