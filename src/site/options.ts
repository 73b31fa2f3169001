import { z } from 'astro/zod';
import { readRelease, RELEASE_FORM } from '../compiler/sources/schedule.ts';
import { LAYOUTS } from '../engine/exact/layouts.ts';
import { CommandError } from '../system/command-error.ts';
import { accentStyle } from './accent.ts';

export function refuse(problem: string): never {
  throw new CommandError(`splinebook() in astro.config.mjs: ${problem}`);
}

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone }));
  } catch {
    return false;
  }
}

// Each message completes "<option> must be …".
const text = z
  .string('text in quotes')
  .nullish()
  .transform((value) => value ?? '');
const A_LESSON =
  "a name, or like { lesson: 'nurbs', release: '2027-02-01' } or { lesson: 'nurbs', draft: true }";
const A_LIST = "'all', or a list such as ['hermite-matrix', 'bezier']";
const A_TITLE = "the name of the course, as in { title: 'My course' }";
const MACROS = "a map from names to TeX, such as { '\\\\R': '\\\\mathbb{R}' }";

const LESSON = z.strictObject(
  {
    lesson: z.string('a name in quotes'),
    draft: z.boolean('true or false').default(false),
    release: z
      .string(`${RELEASE_FORM}, in quotes`)
      .refine(readRelease, RELEASE_FORM)
      .transform(readRelease)
      .optional(),
  },
  A_LESSON,
);

const OPTIONS = z.strictObject({
  /** The name of the course. */
  title: z.string(A_TITLE).regex(/\S/, A_TITLE),
  /** The language of the lessons, as a tag such as "en" or "pt-BR". */
  language: z
    .string('text in quotes')
    .regex(/^[a-z]{2,3}(-[a-z\d]+)*$/i, 'a tag such as "en" or "pt-BR"')
    .default('en'),
  /** TeX macros for every lesson, such as { '\\R': '\\mathbb{R}' }. */
  macros: z
    .record(z.string(), z.string('TeX in quotes'), MACROS)
    .default({})
    .transform((macros) =>
      Object.fromEntries(Object.entries(macros).map(([name, body]) => [name.replace(/^\\?/, '\\'), body])),
    ),
  /** The matrix layout that a reader sees until they choose another. */
  layout: z.enum(LAYOUTS, `one of ${LAYOUTS.join(', ')}`).default('columns'),
  /** Lessons to serve from the package, in this order. The list may name the course's own too. */
  lessons: z
    .custom<'all' | readonly (string | z.input<typeof LESSON>)[]>(
      (value) => value === 'all' || Array.isArray(value),
      A_LIST,
    )
    .default([])
    .transform((lessons) =>
      lessons === 'all' ? null : lessons.map((item) => (typeof item === 'string' ? { lesson: item } : item)),
    )
    .pipe(z.array(LESSON).nullable())
    .transform((lessons) => lessons ?? ('all' as const)),
  /** The time zone of release dates, such as "Europe/Oslo". */
  timeZone: text.transform((zone) => zone || 'UTC').refine(isTimeZone, 'a name such as "Europe/Oslo"'),
  author: text,
  institution: text,
  /** An image in public/, such as "logo.svg". */
  logo: text.transform((path) => path.replace(/^(\.?\/)?(public\/)?/, '')),
  /** The colour of links and buttons, such as "#a51c30". */
  accent: text.refine((colour) => !colour || accentStyle(colour), 'a colour such as "#a51c30"'),
  /** A line of text at the foot of every page. */
  footer: text,
  /** A page's path in the project is added to this, for its "Edit this page" link. */
  editUrl: text
    .refine(
      (url) => /^(https?:\/\/|$)/.test(url),
      "an address, such as 'https://github.com/you/course/edit/main/'",
    )
    .transform((url) => url.replace(/[^/]$/, '$&/')),
  /** If false, only the development server has the worksheet's key. */
  worksheetKey: z.boolean('true or false').default(true),
});

export type SplinebookOptions = z.input<typeof OPTIONS>;
export type Options = z.output<typeof OPTIONS> & { accentStyle?: string };

function problemOf(issue: z.core.$ZodIssue): string {
  if (issue.code === 'unrecognized_keys' && issue.path.length === 0)
    return `there is no option "${issue.keys[0]}". Use one of: ${Object.keys(OPTIONS.shape).join(', ')}.`;
  const given = issue.input === undefined ? 'missing' : JSON.stringify(issue.input);
  return `${z.core.toDotPath(issue.path)} must be ${issue.message}, but is ${given}.`;
}

/** Stops with all that is wrong with the options, or fills in their defaults. */
export function readOptions(given: SplinebookOptions): Options {
  const { data, error } = OPTIONS.safeParse({ ...given }, { reportInput: true });
  if (error) refuse(error.issues.map(problemOf).join(' '));
  return { ...data, accentStyle: accentStyle(data.accent) };
}
