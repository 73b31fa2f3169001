import { readFileSync } from 'node:fs';
import type { Root } from 'mdast';
import { expandExamples } from './examples.ts';
import { readFrontMatter, type FrontMatter } from './front-matter.ts';
import { sentenceCase } from './names.ts';
import { outline, type Outline, type Vocabulary } from './outline.ts';
import { decode, parse, parsePhrase } from './parse.ts';
import { plainText } from './plain-text.ts';
import { failIn, LessonError } from './problem.ts';
import { Typesetter } from './typeset.ts';

export interface Lesson extends Outline {
  path: string;
  /** From the project's root, as in messages. */
  file: string;
  /** Such as "/part/name/". */
  route: string;
  source: string;
  tree: Root;
  front: FrontMatter;
  title: string;
  description: string;
  /** Why the file cannot be read. The rest of the course still can. */
  problem?: LessonError;
}

export function readLesson(path: string, file: string, vocabulary: Vocabulary): Lesson {
  const route = `${file.replace(/^content/, '').replace(/(\/index)?\.mdx?$/, '')}/`;
  const named = { path, file, route, title: sentenceCase(route.split('/').at(-2) ?? ''), description: '' };
  try {
    const source = decode(readFileSync(path), file);
    const tree = parse(source, file);
    const front = readFrontMatter(tree, file);
    expandExamples(tree, file);
    const found = outline(tree, vocabulary, failIn(file));
    const typesetter = new Typesetter(vocabulary.macros);
    const [title, description = ''] = [front.title, front.description].map(
      (item) => item && plainText(parsePhrase(item.text, file, item.line), typesetter),
    );
    const heading = found.heading && plainText(found.heading.children, typesetter);
    return { ...named, ...found, source, tree, front, description, title: title ?? heading ?? named.title };
  } catch (problem) {
    if (!(problem instanceof LessonError)) throw problem;
    const tree: Root = { type: 'root', children: [] };
    return {
      ...named,
      problem,
      source: '',
      tree,
      front: { terms: new Map() },
      sections: [],
      labels: [],
      anchors: [],
    };
  }
}
