// Puts a LaTeX file together with those that it inputs.
import { basename, dirname } from 'node:path';
import type { Placeholders } from '../compiler/dialects/lines.ts';
import type { Notes } from './notes.ts';
import { readText } from './project.ts';
import { withoutComments } from './tex-definitions.ts';

const LONGEST = 5e6;
const UNREAD =
  /\\begin\{(verbatim|Verbatim|lstlisting|minted|comment)\}[^]*?\\end\{\1\}|\\verb\*?([^\w\s]).*?\2|\\(?:url|href)\{[^{}]*\}|\\[\\%]|%.*(?:\n[ \t]*(?=\S))?/g;
const INPUT =
  /\\(input|include|subfile|usepackage|RequirePackage)\b\s*(?:\[[^\]]*\])?(?:\{([^{}#]*)\}|([\w./-]+))|\\(?:sub)?import\*?\{([^{}]*)\}\{([^{}]*)\}/g;
export const BEGIN = '\\begin{document}';

/** Without comments, and with placeholders for listings. */
export function assemble(
  path: string,
  notes: Notes,
  placeholders: Placeholders,
  within: readonly string[] = [],
): string {
  const typed = readText(path);
  notes.sources.set(path, withoutComments(typed));
  let length = 0;
  return typed
    .replace(UNREAD, (found, name) =>
      found[0] === '%' || name === 'comment' ? '' : found.length > 2 ? placeholders.hide(found) : found,
    )
    .replace(/\\iffalse\b(?:(?!\\(?:else|if[a-z]{2,})\b)[^])*?\\fi\b|\\endinput\b[^]*/g, '')
    .replace(INPUT, (all, command = 'input', braced, bare, folder, file) => {
      const name = String(braced ?? bare ?? `${folder}/${file}`)
        .trim()
        .replaceAll('"', '');
      // In a macro's definition, it names no file yet.
      if (name.includes('#')) return all;
      const isPackage = /package/i.test(command);
      const found = notes.project.find(isPackage ? [`${name}.sty`] : [`${name}.tex`, name], [
        ...notes.folders,
        dirname(path),
      ]);
      if (isPackage && !found.path) return '';
      const why =
        found.why ??
        ([...within, path].includes(found.path)
          ? 'inputs itself'
          : length > LONGEST || within.length > 8
            ? 'would make the page too long'
            : undefined);
      if (!found.path || why) return notes.gap(`The file ${name} ${why}.`, '', all);
      if (!isPackage && !/\.(tex|ltx|tikz|pgf|txt|bbl|sty|inc|\w+_tex?)$/i.test(found.path))
        return notes.gap(`The file ${name} is not TeX.`, '', all);
      const inside = assemble(found.path, notes, placeholders, [...within, path]);
      length += inside.length;
      return command === 'subfile'
        ? (inside.split(BEGIN).at(-1) ?? '').split('\\end{document}')[0]
        : `${inside}\n`;
    });
}

/** A chapter has no preamble of its own, and takes that of the document that inputs it. */
export function mainFileOf({ path, project }: Notes): string | undefined {
  const stem = basename(path, '.tex');
  return project.files(/\.tex$/).find((other) => {
    const text = other === path ? '' : readText(other);
    return text.includes(BEGIN) && [`${stem}}`, `${stem}.tex`].some((name) => text.includes(name));
  });
}
