import { z } from 'astro/zod';
import { isMap, LineCounter, parseDocument } from 'yaml';
import { FRONT_MATTER } from '../dialects/index.ts';
import { readRelease, RELEASE_FORM, type Schedule } from '../sources/schedule.ts';
import type { Faults } from '../tree/faults.ts';

// Each message completes "<key> must be …".
const text = z.union([z.string(), z.number()], 'text. Put it in single quotes').transform(String);
const moment = z.unknown().transform(readRelease).pipe(z.string(RELEASE_FORM));
const matching = (pattern: RegExp) => (value: unknown) => pattern.test(String(value));

const HOMEWORK = z
  .object({
    feedback: z.enum(['instant', 'after'], 'instant or after').default('after'),
    solutions: moment.optional(),
  })
  .catchall(z.custom(() => false, 'left out. Homework has only feedback and solutions'));

/** `true` and an empty value mean the defaults. Other tools use this key for a remark or a list, which is ignored. */
function asHomework(value: unknown): unknown {
  if (value === true || value === null) return {};
  if (matching(/^(instant|after)$/)(value)) return value;
  return typeof value === 'object' && !Array.isArray(value) ? value : undefined;
}

/** Keys that are not listed belong to other tools, and are ignored. */
const SCHEMA = z.object({
  title: text.optional(),
  description: text.optional(),
  /** The title of the folder's part of the course. */
  part: text.optional(),
  order: z.number('a number').optional(),
  /** An appendix is listed after the lessons, without a number. */
  appendix: z.boolean('true or false').optional(),
  draft: z
    .custom(matching(/^(true|yes|false|no)$/i), 'true or false')
    .transform(matching(/^(true|yes)$/i))
    .optional(),
  /** Jekyll writes `published: false` for a draft, and other tools write a date there. */
  published: z.unknown().optional(),
  release: moment.optional(),
  homework: z
    .preprocess(
      asHomework,
      z
        .custom((value) => typeof value !== 'string', {
          error: ({ input }) => `written as homework: { feedback: ${input} }`,
        })
        .pipe(HOMEWORK.optional()),
    )
    .optional(),
  /** The .bib files to look in first, from the lesson's folder. */
  bibliography: z
    .unknown()
    .transform((names) =>
      [names]
        .flat()
        .filter(matching(/\.bib$/))
        .map(String),
    )
    .optional(),
  terms: z
    .record(z.string(), text, 'a list of "term: definition" pairs, each on an indented line')
    .default({}),
});

/** Text from the front matter, with the line that it stands on. */
export interface Located {
  text: string;
  line: number;
}

type Values = z.output<typeof SCHEMA>;

export interface FrontMatter
  extends Schedule, Pick<Values, 'part' | 'order' | 'appendix' | 'homework' | 'bibliography'> {
  title?: Located;
  description?: Located;
  terms: Map<string, Located>;
}

/** A key with a fault is left out and the rest is kept, so that a draft with a bad title is still a draft. */
export function readFrontMatter(source: string, faults: Faults): FrontMatter {
  const [, yaml = ''] = FRONT_MATTER.exec(source) ?? [];
  const lineCounter = new LineCounter();
  const document = parseDocument(yaml, { lineCounter });
  const lineAt = (offset = 0): number => lineCounter.linePos(offset).line + 1;
  const lineOf = (path: PropertyKey[]): number => lineAt(Object(document.getIn(path, true)).range?.[0]);
  const [error] = document.errors;
  if (error) {
    const cause = error.message.split(' at line')[0];
    const fix = 'Put text that has a colon in single quotes.';
    faults.add(lineAt(error.pos[0]), `the front matter is not valid YAML (${cause}). ${fix}`);
    return { terms: new Map() };
  }

  const given = isMap(document.contents) ? document.toJS() : {};
  for (const { path, message } of SCHEMA.safeParse(given).error?.issues ?? []) {
    faults.add(lineOf(path), `${path.join('.')} must be ${message}.`);
    const [key, inner] = path;
    if (inner === undefined) Reflect.deleteProperty(given, key);
    else Reflect.deleteProperty(given[key], inner);
  }
  const { title, description, terms, draft, published, ...rest } = SCHEMA.parse(given);
  const located = (words: string, ...path: string[]): Located => ({ text: words, line: lineOf(path) });
  return {
    ...rest,
    title: title === undefined ? undefined : located(title, 'title'),
    description: description === undefined ? undefined : located(description, 'description'),
    draft: draft || matching(/^(false|no)$/i)(published),
    terms: new Map(Object.entries(terms).map(([name, words]) => [name, located(words, 'terms', name)])),
  };
}
