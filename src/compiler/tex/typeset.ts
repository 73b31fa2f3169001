import katex from 'katex';
import { withLineBreaks } from './line-breaks.ts';

export type Macros = Record<string, string | object>;

/** \pt{2}{p_2} gives a symbol the colour of control point 2, and lights up with it. */
const BUILT_IN: Record<string, string> = {
  '\\pt': '\\htmlData{link=#1}{\\htmlClass{c#1}{#2}}',
  // What `import` leaves for a command that KaTeX lacks.
  '\\missing': '\\htmlClass{missing}{\\texttt{\\textbackslash #1}}',
  '\\mbox': '\\text{#1}',
};

/** KaTeX predefines names such as \R that LaTeX leaves free, so defining one again is never an error. */
const allowRedefining = (source: string): string =>
  source
    .replace(
      /\\DeclareMathOperator(\*?)\s*\{?(\\[A-Za-z]+)\}?\s*\{((?:[^{}]|\{[^{}]*\})*)\}/g,
      '\\newcommand{$2}{\\operatorname$1{$3}}',
    )
    .replace(
      /\\(?:re)?newcommand\*?\s*(?:\{\s*(\\[A-Za-z]+)\s*\}|(\\[A-Za-z]+))/g,
      '\\providecommand{$1$2}{}\\renewcommand{$1$2}',
    );

/** A formula that KaTeX refused, with how many lines into it the fault lies. */
export class TexError extends Error {
  linesBelow = 0;
}

export const VAR_ADVICE =
  '\\var shows a variable of a <Question>, so it works only inside one, and not in its title.';

function explain(error: katex.ParseError, source: string): TexError {
  const unknown = /^Undefined control sequence: (\S+)/.exec(error.rawMessage)?.[1];
  const position = unknown && source.includes(unknown) ? source.indexOf(unknown) : (error.position ?? 0);
  const near = source
    .slice(Math.max(0, position - 20), position + 20)
    .replace(/\s+/g, ' ')
    .trim();
  const problem =
    unknown === '\\var'
      ? `unknown TeX command \\var. ${VAR_ADVICE}`
      : unknown
        ? `unknown TeX command ${unknown}. Check its spelling, or define it with \\newcommand.`
        : error.rawMessage.includes('commentAtEnd')
          ? '% starts a comment in TeX, which would hide the rest of this formula. For a percent sign, write \\%.'
          : `this formula cannot be read: ${error.rawMessage}. Mend it near "${near}".`;
  return Object.assign(new TexError(problem), {
    linesBelow: source.slice(0, position).split('\n').length - 1,
  });
}

/** KaTeX would set a command that it does not trust in red, and carry on. */
function trust(context: katex.TrustContext): true {
  const { command } = context;
  if (command === '\\htmlData' || command === '\\htmlClass') return true;
  if (command === '\\includegraphics')
    throw new TexError(
      'a formula cannot hold \\includegraphics. Write ![description](file) outside the dollars.',
    );
  if (command !== '\\href' && command !== '\\url')
    throw new TexError(`${command} is not allowed in a formula. Remove it.`);
  if (['_relative', 'http', 'https', 'mailto'].includes(context.protocol ?? '')) return true;
  throw new TexError(`${command} cannot link to that address. Use http, https, mailto or a path.`);
}

/** Sets the formulas of one lesson in order. A macro that one defines holds for those after it. */
export class Typesetter {
  private readonly macros: Macros;

  constructor(courseMacros: Macros = {}) {
    this.macros = { ...BUILT_IN, ...courseMacros };
  }

  html(typed: string, displayMode: boolean, output: 'htmlAndMathml' | 'mathml' = 'htmlAndMathml'): string {
    const source = allowRedefining(typed);
    try {
      const html = katex.renderToString(source, {
        displayMode,
        output,
        macros: this.macros as katex.KatexOptions['macros'],
        globalGroup: true,
        strict: (code) => (code === 'commentAtEnd' ? 'error' : 'ignore'),
        trust,
      });
      // The visible half is hidden from screen readers, so its links must not take focus.
      return (displayMode && output !== 'mathml' ? withLineBreaks(html) : html).replaceAll(
        '<a href=',
        '<a tabindex="-1" href=',
      );
    } catch (error) {
      throw error instanceof katex.ParseError ? explain(error, source) : error;
    }
  }
}

/** Whether a formula only defined macros. */
export const isBlank = (html: string): boolean =>
  /<semantics>(<mrow><\/mrow>|<mrow\/>)?<annotation/.test(html);
