// Prepares any dialect of Markdown for Pandoc.
import { dirname } from 'node:path';
import { parse } from 'yaml';
import { FRONT_MATTER, readDialects } from '../compiler/dialects/index.ts';
import type { Target } from '../compiler/dialects/reading.ts';
import { marker, type Notes } from './notes.ts';
import type { Tree } from './pandoc-tree.ts';
import { readWithPandoc } from './pandoc.ts';
import { readText } from './project.ts';
import { outsideCode, withoutTemplates } from './templates.ts';

const OFF =
  'auto_identifiers implicit_figures implicit_header_references citations tex_math_dollars yaml_metadata_block pandoc_title_block blank_before_header blank_before_blockquote example_lists';
const FORMAT = `markdown+tex_math_single_backslash+lists_without_preceding_blankline+autolink_bare_uris-${OFF.replaceAll(' ', '-')}`;
/** Pandoc takes a formula before a digit for a price, so the two are parted. */
const FORMULA_END = '\ufdd5';
/** Stands for a line end in a formula, which Markdown must not see. */
export const FORMULA_LINE = '\ufdd3';

function withIncludes(path: string, notes: Notes, within: readonly string[] = []): string {
  const typed = readText(path);
  notes.sources.set(path, typed);
  const INCLUDE =
    /\{\{< *include +(.+?) *>\}\}|^(?:```|:::)+\{include\} *(.+)\n(?:.*\n)*?(?:```|:::)+$|\{% *include_relative +(.+?) *%\}|^```\{r[^}\n]*child *= *["'](.+?)["'].*\n```$/;
  return outsideCode(
    within.length > 0 ? typed.replace(FRONT_MATTER, '') : typed,
    INCLUDE,
    (all, ...groups) => {
      const name = (groups.slice(0, 4).find(Boolean) ?? '').replace(/^["']|["']$/g, '');
      const found = notes.project.find([name], [dirname(path), ...notes.folders]);
      const why =
        found.why ??
        ([...within, path].includes(found.path) || within.length > 5
          ? 'includes itself'
          : /\.(q?md|Rmd|markdown|tex|txt)$/i.test(name)
            ? ''
            : 'is not Markdown');
      return !found.path || why
        ? notes.gap(`The file ${name} ${why}.`, '', all)
        : withIncludes(found.path, notes, [...within, path]);
    },
  );
}

function takeFrontMatter(typed: string, notes: Notes): string {
  const [whole = '', yaml = ''] = FRONT_MATTER.exec(typed) ?? [];
  let front: Record<string, unknown>;
  try {
    front = Object(parse(yaml, { uniqueKeys: false, logLevel: 'error' }));
  } catch {
    return `${notes.gap('Front matter that is not valid YAML.', yaml)}\n\n${typed.slice(whole.length)}`;
  }
  for (const key of ['author', 'date', 'draft', 'published']) if (key in front) notes.front[key] = front[key];
  for (const name of [front.bibliography ?? []].flat()) {
    const { path } = notes.project.find([String(name)], notes.folders);
    if (path?.endsWith('.bib')) notes.bibliographies.push(readText(path));
  }
  const line = (kind: string, words: unknown): string =>
    words && typeof words !== 'object' ? `${marker(kind)} ${String(words).replace(/\s+/g, ' ')}\n\n` : '';
  const macros = Object.entries(typeof front.math === 'object' ? (front.math ?? {}) : {}).map(
    ([name, body]) => `\\newcommand{${name}}[${/.*#(\d)/.exec(body)?.[1] ?? 0}]{${body}}\n\n`,
  );
  const abstract = typeof front.abstract === 'string' ? `:::abstract\n${front.abstract}\n:::\n\n` : '';
  return (
    macros.join('') +
    line('TITLE', front.title) +
    line('DESCRIPTION', front.subtitle ?? front.description) +
    abstract +
    typed.slice(whole.length)
  );
}

export function readMarkdownText(text: string, notes: Notes, isCitable: (key: string) => boolean): Tree {
  const target: Target = {
    isMdx: false,
    open: ({ title = '', ...block }) => `${notes.open(block)} ${title}`,
    close: () => marker('CLOSE'),
    maths: (tex, isDisplay) =>
      (isDisplay ? '\\[_\\]' : `\\(_\\)${FORMULA_END}`).replace('_', () =>
        tex
          .trim()
          .replace(/(?<!\\)\\$/, '')
          .replace(/\s*[\n\r]\s*/g, FORMULA_LINE),
      ),
    hidden: (head) => notes.lose('A block that the notes hide from the web was left out.', head),
    unknown: (name, source) => notes.gap(`"${name}" has no counterpart here.`, source),
  };
  const { source } = readDialects(`\n${withoutTemplates(text, notes)}`, {
    target,
    isMarkdown: true,
    hasImplicitFigures: /\.[qr]md$/i.test(notes.path),
    hasStrictDisplays: !/\.(md|markdown)$/i.test(notes.path),
    isCitable: (key, isBracketed) => isBracketed || isCitable(key),
  });
  return readWithPandoc(
    source.replace(new RegExp(`${FORMULA_END}(\\d?)`, 'g'), (_, digit) => digit && `<!-- -->${digit}`),
    FORMAT,
  );
}

export const markdownOf = (notes: Notes): string => takeFrontMatter(withIncludes(notes.path, notes), notes);
