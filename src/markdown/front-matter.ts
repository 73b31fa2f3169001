import type { Root } from 'mdast';
import { isMap, isScalar, LineCounter, parseDocument } from 'yaml';
import { LessonError } from './problem.ts';

/** Text from the front matter, with the line that it stands on. */
export interface Located {
  text: string;
  line: number;
}

export interface FrontMatter {
  title?: Located;
  description?: Located;
  /** The title of the folder's part of the course. */
  part?: string;
  order?: number;
  /** An appendix is listed after the lessons, without a number. */
  appendix?: boolean;
  terms: Map<string, Located>;
}

export function readFrontMatter(tree: Root, file: string): FrontMatter {
  const [first] = tree.children;
  const lineCounter = new LineCounter();
  const document = parseDocument(first?.type === 'yaml' ? first.value : '', { lineCounter });
  const lineAt = (offset = 0): number => lineCounter.linePos(offset).line + 1;
  const [error] = document.errors;
  if (error) {
    const cause = error.message.split(' at line')[0];
    throw new LessonError(
      file,
      lineAt(error.pos[0]),
      `the front matter is not valid YAML (${cause}). Put text that has a colon in single quotes.`,
    );
  }

  function scalar<T>(
    path: string[],
    expects: string,
    accepts: (value: unknown) => boolean,
  ): { value: T; line: number } | undefined {
    const node = document.getIn(path, true) as { range?: number[] } | undefined;
    if (node === undefined) return undefined;
    const line = lineAt(node.range?.[0]);
    if (!isScalar(node) || !accepts(node.value))
      throw new LessonError(file, line, `${path.join('.')} must be ${expects}.`);
    return { value: node.value as T, line };
  }
  function located(...path: string[]): Located | undefined {
    const found = scalar(path, 'text. Put it in single quotes', (value) =>
      ['string', 'number'].includes(typeof value),
    );
    return found && { text: String(found.value), line: found.line };
  }

  const terms = document.get('terms', true);
  if (terms !== undefined && !isMap(terms)) {
    throw new LessonError(file, 2, 'terms must list "term: definition" pairs, each on an indented line.');
  }
  const names = isMap(terms) ? terms.items.map(({ key }) => String(key)) : [];
  return {
    title: located('title'),
    description: located('description'),
    part: located('part')?.text,
    order: scalar<number>(['order'], 'a number', Number.isFinite)?.value,
    appendix: scalar<boolean>(['appendix'], 'true or false', (value) => typeof value === 'boolean')?.value,
    terms: new Map(names.map((name) => [name, located('terms', name) ?? { text: '', line: 2 }])),
  };
}
