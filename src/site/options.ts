import { LAYOUTS, type Layout } from '../engine/exact/layouts.ts';
import { readRelease, RELEASE_FORM } from '../markdown/schedule.ts';
import type { Choice, Selection } from '../markdown/selection.ts';
import { accentStyle } from './accent.ts';

export interface SplinebookOptions {
  /** The name of the course. */
  title: string;
  /** The language of the lessons, as a tag such as "en" or "pt-BR". */
  language?: string;
  /** TeX macros for every lesson, such as { '\\R': '\\mathbb{R}' }. */
  macros?: Record<string, string>;
  /** The matrix layout that a reader sees until they choose another. */
  layout?: Layout;
  /** Lessons to serve from the package, in this order. The list may name the course's own too. */
  lessons?: 'all' | readonly (string | Choice)[];
  /** The time zone of release dates, such as "Europe/Oslo". */
  timeZone?: string;
  author?: string;
  institution?: string;
  /** An image in public/, such as "logo.svg". */
  logo?: string;
  /** The colour of links and buttons, such as "#a51c30". */
  accent?: string;
  /** A line of text at the foot of every page. */
  footer?: string;
  /** A page's path in the project is added to this, for its "Edit this page" link. */
  editUrl?: string;
  /** If false, only the development server has the worksheet's key. */
  worksheetKey?: boolean;
}

export type Options = Required<Omit<SplinebookOptions, 'lessons'>> & {
  lessons: Selection;
  accentStyle: string;
};

const TEXTS = { author: '', institution: '', logo: '', accent: '', footer: '', editUrl: '', timeZone: 'UTC' };
const NAMES = ['title', 'language', 'macros', 'layout', 'lessons', 'worksheetKey', ...Object.keys(TEXTS)];

export function refuse(problem: string): never {
  throw new Error(`splinebook() in astro.config.mjs: ${problem}`);
}

function readChoice(given: string | Choice): Choice {
  const {
    lesson,
    draft = false,
    release,
    ...rest
  } = typeof given === 'string' ? { lesson: given } : { ...given };
  if (typeof lesson !== 'string' || typeof draft !== 'boolean' || Object.keys(rest).length > 0)
    refuse(
      "each of lessons must be a name, or like { lesson: 'nurbs', release: '2027-02-01' } or { lesson: 'nurbs', draft: true }.",
    );
  if (release !== undefined && !readRelease(release))
    refuse(`the release of "${lesson}" must be ${RELEASE_FORM}, in quotes.`);
  return { lesson, draft, release: readRelease(release) };
}

function readTexts(given: SplinebookOptions): typeof TEXTS {
  const texts = { ...TEXTS };
  for (const name of Object.keys(TEXTS) as (keyof typeof TEXTS)[]) {
    texts[name] = given[name] ?? TEXTS[name];
    if (typeof texts[name] !== 'string') refuse(`${name} must be text in quotes.`);
  }
  if (texts.editUrl && !/^https?:\/\//.test(texts.editUrl))
    refuse("editUrl must be an address, such as 'https://github.com/you/course/edit/main/'.");
  try {
    new Intl.DateTimeFormat('en', { timeZone: texts.timeZone });
  } catch {
    refuse(`timeZone must be a name such as "Europe/Oslo", but is "${texts.timeZone}".`);
  }
  return {
    ...texts,
    logo: texts.logo.replace(/^(\.?\/)?(public\/)?/, ''),
    editUrl: texts.editUrl.replace(/[^/]$/, '$&/'),
  };
}

export function readOptions(given: SplinebookOptions): Options {
  const {
    title,
    language = 'en',
    macros = {},
    layout = 'columns',
    lessons = [],
    worksheetKey = true,
  } = given ?? {};
  const unknown = Object.keys(given ?? {}).find((name) => !NAMES.includes(name));
  if (unknown) refuse(`there is no option "${unknown}". Use one of: ${NAMES.join(', ')}.`);
  if (typeof title !== 'string' || title.trim() === '')
    refuse("title is missing. Write { title: 'My course' }.");
  if (!/^[a-z]{2,3}(-[a-z\d]+)*$/i.test(language))
    refuse(`language must be a tag such as "en" or "pt-BR", but is "${language}".`);
  if (!LAYOUTS.includes(layout)) refuse(`layout must be one of ${LAYOUTS.join(', ')}, but is "${layout}".`);
  if (typeof macros !== 'object' || Object.values(macros).some((body) => typeof body !== 'string')) {
    refuse("macros must map names to TeX, such as { '\\\\R': '\\\\mathbb{R}' }.");
  }
  if (lessons !== 'all' && !Array.isArray(lessons))
    refuse("lessons must be 'all', or a list such as ['hermite-matrix', 'bezier'].");
  if (typeof worksheetKey !== 'boolean') refuse('worksheetKey must be true or false.');
  const commands = Object.entries(macros).map(([name, body]) => [
    name.startsWith('\\') ? name : `\\${name}`,
    body,
  ]);
  const texts = readTexts(given);
  return {
    ...texts,
    title,
    language,
    layout,
    worksheetKey,
    macros: Object.fromEntries(commands),
    lessons: lessons === 'all' ? lessons : lessons.map(readChoice),
    accentStyle:
      texts.accent &&
      (accentStyle(texts.accent) ??
        refuse(`accent must be a colour such as "#a51c30", but is "${texts.accent}".`)),
  };
}
