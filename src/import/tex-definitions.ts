// Picks the macro definitions out of TeX, which Pandoc and KaTeX can use without the rest of a preamble.

/** A pattern for a group in braces, with groups inside it down to `depth`. */
export const group = (depth = 7): string =>
  `\\{(?:[^{}\\\\]|\\\\[^]${depth > 0 ? `|${group(depth - 1)}` : ''})*\\}`;

const NAME = '\\s*(?:\\{\\s*\\\\[A-Za-z]+\\s*\\}|\\\\[A-Za-z]+)';
const OPTIONS = '(?:\\s*\\[[^\\]]*\\]){0,2}';
const DEFINITION = new RegExp(
  [
    `\\\\(?:(?:re)?newcommand|providecommand|DeclareRobustCommand|DeclareMathOperator)\\*?${NAME}${OPTIONS}\\s*(?:${group()}|\\\\[A-Za-z]+)`,
    `\\\\DeclarePairedDelimiter${NAME}\\s*(?:${group(1)}|\\\\[A-Za-z]+)\\s*(?:${group(1)}|\\\\[A-Za-z]+)`,
    `\\\\g?def\\s*\\\\[A-Za-z]+(?:\\s*#\\d)*\\s*${group()}`,
    `\\\\(?:re)?newenvironment\\s*\\{[\\w*]+\\}${OPTIONS}\\s*${group()}\\s*${group()}`,
    '\\\\let\\s*\\\\[A-Za-z]+\\s*=?\\s*\\\\(?!relax|undefined)[A-Za-z]+(?!@)\\b',
  ].join('|'),
  'g',
);
/** Notes restyle these, and the page has its own way with them. */
const KEPT =
  /^(((sub)*section|chapter|paragraph|part)|maketitle|label|(eq|auto|c|C)?ref|cite[pt]?|item|emph|caption|footnote|index|par|left|right|the[a-z]+)$/;

export interface Definition {
  name: string;
  source: string;
}

export function definitionsIn(tex: string): Definition[] {
  return [...tex.matchAll(DEFINITION)].flatMap(([typed]) => {
    const name = /^\\[A-Za-z]+\W+([A-Za-z]+)/.exec(typed)?.[1] ?? '';
    const source = typed
      .replace(/^\\DeclareRobustCommand/, '\\newcommand')
      .replace(
        /^\\DeclareMathOperator(\*?)\s*\{?\s*(\\[A-Za-z]+)\s*\}?\s*([^]*)/,
        '\\newcommand{$2}{\\operatorname$1$3}',
      )
      .replace(
        /^\\DeclarePairedDelimiter\s*\{?(\\[A-Za-z]+)\}?\s*(?:\{(.*?)\}|(\\[A-Za-z]+))\s*(?:\{(.*)\}|(\\[A-Za-z]+))/,
        '\\newcommand{$1}[1]{\\left$2$3 #1 \\right$4$5}',
      );
    const isPlain =
      !/\\\w*@|\\(if[a-z]*|csname|expandafter|mathpalette|mathchoice|[sr]?box|setbox)\b(?<!\\iff)/.test(
        source,
      );
    return isPlain && (name === 'theta' || !KEPT.test(name)) ? { name, source } : [];
  });
}

export const withoutDefinitions = (tex: string): string => tex.replace(DEFINITION, '');

export const withoutComments = (tex: string): string => tex.replace(/(?<!\\)((?:\\\\)*)%.*/g, '$1');
