import { LAYOUTS, type Layout } from '../engine/exact/layouts.ts';

export interface SplinebookOptions {
  /** The name of the course. */
  title: string;
  /** The language of the lessons, as a tag such as "en" or "pt-BR". */
  language?: string;
  /** TeX macros for every lesson, such as { '\\R': '\\mathbb{R}' }. */
  macros?: Record<string, string>;
  /** The matrix layout that a reader sees until they choose another. */
  layout?: Layout;
}

const NAMES = ['title', 'language', 'macros', 'layout'];

function refuse(problem: string): never {
  throw new Error(`splinebook() in astro.config.mjs: ${problem}`);
}

export function readOptions(given: SplinebookOptions): Required<SplinebookOptions> {
  const { title, language = 'en', macros = {}, layout = 'columns' } = given ?? {};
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
  const commands = Object.entries(macros).map(([name, body]) => [
    name.startsWith('\\') ? name : `\\${name}`,
    body,
  ]);
  return { title, language, layout, macros: Object.fromEntries(commands) };
}
