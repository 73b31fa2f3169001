import type { RootContent } from 'mdast';
import type { Course } from './course.ts';
import type { Lesson } from './lesson.ts';
import { plainText } from './plain-text.ts';
import { Typesetter } from './typeset.ts';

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
  for (const node of lesson.tree.children) {
    const section = lesson.sections.find(
      ({ anchor }) => node.type === 'heading' && anchor === node.data?.hProperties?.id,
    );
    if (section) sections.push({ anchor: `#${section.anchor}`, heading: section.text, nodes: [] });
    else sections[sections.length - 1].nodes.push(node);
  }
  return sections.map(({ anchor, heading, nodes }) => ({
    url: course.url(lesson.route) + anchor,
    lesson: lesson.title,
    heading,
    text: plainText(nodes, typesetter),
  }));
}
