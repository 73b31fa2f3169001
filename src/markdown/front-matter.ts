import { isMap, isScalar, LineCounter, parseDocument } from 'yaml';
import { FRONT_MATTER } from './dialects/index.ts';
import { note } from './faults.ts';
import { LessonError } from './problem.ts';
import { readRelease, RELEASE_FORM, type Schedule } from './schedule.ts';

/** Text from the front matter, with the line that it stands on. */
export interface Located {
  text: string;
  line: number;
}

export interface FrontMatter extends Schedule {
  title?: Located;
  description?: Located;
  /** The title of the folder's part of the course. */
  part?: string;
  order?: number;
  /** An appendix is listed after the lessons, without a number. */
  appendix?: boolean;
  homework?: { feedback: 'instant' | 'after'; solutions?: string };
  /** The .bib files to look in first, from the lesson's folder. */
  bibliography?: string[];
  terms: Map<string, Located>;
}

export function readFrontMatter(source: string, file: string): FrontMatter {
  const [, yaml = ''] = FRONT_MATTER.exec(source) ?? [];
  const lineCounter = new LineCounter();
  const document = parseDocument(yaml, { lineCounter });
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
    if (isScalar(node) && accepts(node.value)) return { value: node.value as T, line };
    note(new LessonError(file, line, `${path.join('.')} must be ${expects}.`));
    return undefined;
  }
  function located(...path: string[]): Located | undefined {
    const found = scalar(path, 'text. Put it in single quotes', (value) =>
      ['string', 'number'].includes(typeof value),
    );
    return found && { text: String(found.value), line: found.line };
  }

  function homework(): FrontMatter['homework'] {
    const given = document.toJS()?.homework;
    if (/^(instant|after)$/.test(given))
      note(new LessonError(file, 2, `write homework: { feedback: ${given} }.`));
    // Other tools use this key for a remark or a list.
    if (given !== true && (typeof given !== 'object' || Array.isArray(given))) return undefined;
    for (const key of Object.keys(given ?? {}).filter((name) => !['feedback', 'solutions'].includes(name)))
      scalar(['homework', key], 'left out. Homework has only feedback and solutions', () => false);
    return {
      feedback:
        scalar<'after'>(
          ['homework', 'feedback'],
          'instant or after',
          (value) => value === 'instant' || value === 'after',
        )?.value ?? 'after',
      solutions: readRelease(
        scalar(['homework', 'solutions'], RELEASE_FORM, (value) => readRelease(value) !== undefined)?.value,
      ),
    };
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
    // Jekyll writes `published: false`, and other tools a date there.
    draft:
      /^(true|yes)$/i.test(
        String(
          scalar(['draft'], 'true or false', (value) => /^(true|yes|false|no)$/i.test(String(value)))?.value,
        ),
      ) || /^(false|no)$/i.test(String(document.get('published'))),
    release: readRelease(
      scalar(['release'], RELEASE_FORM, (value) => readRelease(value) !== undefined)?.value,
    ),
    homework: homework(),
    bibliography: [document.toJS()?.bibliography].flat().filter((name) => /\.bib$/.test(name)),
    terms: new Map(names.map((name) => [name, located('terms', name) ?? { text: '', line: 2 }])),
  };
}
