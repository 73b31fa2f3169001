import { readFileSync } from 'node:fs';
import type { Root } from 'mdast';
import { workFinder, type Work } from './bibliography.ts';
import { readDialects } from '../dialects/index.ts';
import type { Rewritten } from '../dialects/lines.ts';
import { TO_MDX } from '../dialects/reading.ts';
import { expandExamples } from './examples.ts';
import { readFrontMatter, type FrontMatter } from '../parse/front-matter.ts';
import { expandGalleries } from './gallery.ts';
import { sentenceCase } from '../tree/names.ts';
import { outline, type Outline, type Vocabulary } from './outline.ts';
import { plotsIn, type Plot } from './plots.ts';
import { decode, parseLines, parsePhrase } from '../parse/parse.ts';
import { plainText } from '../tex/plain-text.ts';
import type { Source } from '../sources/selection.ts';
import { Typesetter } from '../tex/typeset.ts';
import { Fault, Faults } from '../tree/faults.ts';

/** Its `source` is MDX, whatever dialect the file is in. */
export interface Lesson extends Outline, Source, Rewritten {
  tree: Root;
  front: FrontMatter;
  title: string;
  plots: Plot[];
  description: string;
  workOf(key: string): Work | undefined;
  /** What was wrong when it was read. The rest of the course can still be read. */
  problems: Fault[];
}

export const treeOf = ({ source, origins }: Lesson, faults: Faults): Root =>
  parseLines(source, faults, (line) => origins?.[line] ?? line);

function fill(lesson: Lesson, typed: string, vocabulary: Vocabulary, faults: Faults): void {
  const { path } = lesson;
  // The front matter comes first, so that a draft is still a draft when the rest of it cannot be read.
  const front = (lesson.front = readFrontMatter(typed, faults));
  lesson.workOf = workFinder(path, front.bibliography ?? [], vocabulary.bibFiles ?? []);
  const isCitable = (key: string): boolean => lesson.workOf(key) !== undefined;
  Object.assign(lesson, readDialects(typed, { target: TO_MDX, isMarkdown: path.endsWith('.md'), isCitable }));
  const tree = (lesson.tree = treeOf(lesson, faults));
  expandGalleries(tree, faults, vocabulary);
  expandExamples(tree, faults);
  Object.assign(lesson, outline(tree, lesson.route, vocabulary, faults));
  lesson.plots = plotsIn(tree, path, faults);
  const typesetter = new Typesetter(vocabulary.macros);
  const [title, description = ''] = [front.title, front.description].map(
    (item) => item && plainText(parsePhrase(item.text, faults, item.line), typesetter),
  );
  const heading = lesson.heading && plainText(lesson.heading.children, typesetter);
  Object.assign(lesson, { description, title: title ?? heading ?? lesson.title });
}

/** `typed` stands in for the file's text. */
export function readLesson(place: Source, vocabulary: Vocabulary, typed?: string): Lesson {
  const lesson: Lesson = {
    ...place,
    ...{ sections: [], labels: [], anchors: [], uses: [], questions: [], plots: [], problems: [] },
    title: sentenceCase(place.route.split('/').at(-2) ?? ''),
    description: '',
    source: '',
    tree: { type: 'root', children: [] },
    front: { terms: new Map() },
    workOf: () => undefined,
  };
  const faults = new Faults(place.file, lesson.problems);
  faults.attempt(() =>
    fill(lesson, typed ?? decode(readFileSync(place.path), place.file), vocabulary, faults),
  );
  return lesson;
}
