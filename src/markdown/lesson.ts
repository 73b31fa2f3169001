import { readFileSync } from 'node:fs';
import type { Root } from 'mdast';
import { shelfFor, type Work } from './bibliography.ts';
import { readDialects } from './dialects/index.ts';
import type { Rewritten } from './dialects/lines.ts';
import { TO_MDX } from './dialects/reading.ts';
import { expandExamples } from './examples.ts';
import { attempt, gather } from './faults.ts';
import { readFrontMatter, type FrontMatter } from './front-matter.ts';
import { expandGalleries } from './gallery.ts';
import { sentenceCase } from './names.ts';
import { outline, type Outline, type Vocabulary } from './outline.ts';
import { decode, parseLines, parsePhrase } from './parse.ts';
import { plainText } from './plain-text.ts';
import { failIn, type LessonError } from './problem.ts';
import type { Source } from './selection.ts';
import { Typesetter } from './typeset.ts';

/** Its `source` is MDX, whatever dialect the file is in. */
export interface Lesson extends Outline, Source, Rewritten {
  tree: Root;
  front: FrontMatter;
  title: string;
  description: string;
  workOf(key: string): Work | undefined;
  /** What was wrong when it was read. The rest of the course can still be read. */
  problems: LessonError[];
}

export const treeOf = ({ source, file, origins }: Lesson): Root =>
  parseLines(source, file, (line) => origins?.[line] ?? line);

function fill(lesson: Lesson, typed: string, vocabulary: Vocabulary): void {
  const { path, file } = lesson;
  // The front matter comes first, so that a draft is still a draft when the rest of it cannot be read.
  const front = (lesson.front = attempt(() => readFrontMatter(typed, file)) ?? lesson.front);
  lesson.workOf = shelfFor(path, front.bibliography ?? [], vocabulary.bibFiles ?? []);
  const isCitable = (key: string): boolean => lesson.workOf(key) !== undefined;
  Object.assign(lesson, readDialects(typed, { target: TO_MDX, isMarkdown: path.endsWith('.md'), isCitable }));
  const tree = (lesson.tree = treeOf(lesson));
  expandGalleries(tree, file, vocabulary);
  expandExamples(tree, file);
  Object.assign(lesson, outline(tree, vocabulary, failIn(file)));
  const typesetter = new Typesetter(vocabulary.macros);
  const [title, description = ''] = [front.title, front.description].map(
    (item) => item && plainText(parsePhrase(item.text, file, item.line), typesetter),
  );
  const heading = lesson.heading && plainText(lesson.heading.children, typesetter);
  Object.assign(lesson, { description, title: title ?? heading ?? lesson.title });
}

/** `typed` stands in for the file's text. */
export function readLesson(place: Source, vocabulary: Vocabulary, typed?: string): Lesson {
  const lesson: Lesson = {
    ...place,
    ...{ sections: [], labels: [], anchors: [], uses: [], problems: [] },
    title: sentenceCase(place.route.split('/').at(-2) ?? ''),
    description: '',
    source: '',
    tree: { type: 'root', children: [] },
    front: { terms: new Map() },
    workOf: () => undefined,
  };
  lesson.problems = gather(() =>
    fill(lesson, typed ?? decode(readFileSync(place.path), place.file), vocabulary),
  );
  return lesson;
}
