// The ways in which other tools mark out maths.
import { isBetweenPrices } from '../tex/delimiters.ts';
import { withLabel } from './directives.ts';
import { isTextEnvironment } from './environments.ts';
import { DROPPED, dropped } from './lines.ts';
import type { Reading, Span } from './reading.ts';

/** A line that Markdown would take for the start of another block. */
const INTERRUPTS = /[\n\r][ \t>]*(?:$|\$\$|\\begin|\\\[|[-+*] |[-=]+\s*$|#|\d+[.)] |<)/m;
const WORDS = /[\p{L}\d]/u;
const withoutComments = (tex: string): string => tex.replace(/(?<!\\)((?:\\\\)*)%.*(?=[\n\r])/g, '$1');

/** Kramdown has no single dollars, and writes $$x$$ in a sentence. */
const isKramdown = (text: string): boolean =>
  /\p{L},? \$\$[^$\n]+\$\$,? \p{L}/u.test(text) && !/(?<![$\\])\$[^\s$\d][^$\n]*\$(?!\$)/.test(text);

export function formulaSpans(text: string, { target, isMarkdown, hasStrictDisplays }: Reading): Span[] {
  const isAllInline = isKramdown(text);
  const leadOf = ({ index }: RegExpExecArray): string =>
    /[^\n\r]*$/.exec(text.slice(Math.max(0, index - 300), index))?.[0] ?? '';
  const restOf = (found: RegExpExecArray): string =>
    /^.*/.exec(text.slice(found.index + found[0].length))?.[0] ?? '';

  function formula(found: RegExpExecArray, open: string, typed: string, close: string): string {
    // Bookdown's (\#eq:name) stands inside its formula.
    const tex = typed.replace(/\(\\#(eq:[^\s()]+)\)/g, '\\label{$1}');
    const isDisplay = open !== '$' && open !== '\\(';
    const lead = leadOf(found);
    const quotes = /^[ \t>]*>/.test(lead) ? /([\n\r])[ \t>]*>/g : /([\n\r])/g;
    const bare = withoutComments(tex).replace(quotes, '$1');
    // A formula that starts in mid-line is part of a paragraph, which such a line would end.
    const isTorn =
      (!isDisplay || !/^[ \t>]*((?:[-*+]|\d+[.)]) +)?$/.test(lead)) && INTERRUPTS.test(tex + close);
    const body = isTorn ? bare.replaceAll('\n', ` ${DROPPED}`).replaceAll('\r', ' ') : tex;
    return target.maths(bare, isDisplay, open + body + close);
  }

  function doubleDollars(found: RegExpExecArray): string | undefined {
    const [, typed, quarto, myst] = found;
    if (target.isMdx && /\n\s*\n\s*(?:#|(?:[A-Za-z][a-z]+[,.:]? ){2}[a-z]{2})/.test(typed)) return undefined;
    // Such as (1) or (why) after a formula is no label, unless something refers to it.
    const isLabel = myst !== undefined && (/\p{L}[-_:]\w/u.test(myst) || text.includes(`}\`${myst}\``));
    const label = quarto ?? (isLabel ? myst : undefined);
    const tail = found[0].slice(typed.length + 4);
    const tex = label ? withLabel(typed, label) : typed;
    const [before, after] = [leadOf(found), restOf(found)].map((side) => WORDS.test(side));
    const isShort = tex.length <= 20 && !/[=<>]|\\(sum|int|frac|[lg]eq?)\b/.test(tex);
    const isInline =
      isMarkdown &&
      !hasStrictDisplays &&
      !/\\(label|tag|begin\{(equation|align|gather))|^\s*\n/.test(tex) &&
      (isAllInline ? before || after || /[,.|]/.test(restOf(found)) : before && after && isShort);
    const made = isInline ? formula(found, '\\(', tex, '\\)') : formula(found, '$$', tex, '$$');
    return made + (label ? dropped(tail) : tail);
  }

  const unescaped = (tex: string): string =>
    tex.replace(/\\(?:([_*])|(\\)(?=[\\{}]))|\\\\/g, (all, sign, slash) => sign ?? slash ?? all);
  return [
    [/\$`([^`\n]+)`\$/y, (found) => formula(found, '\\(', found[1], '\\)')],
    [
      /\$\$((?:[^$\\]|\\[^]|\$(?!\$))+?)\$\$(?:(?: *\{#|\s*:eqlabel:`)([^\s}`]+)[^}`\n]*[}`]|(?<=[\n\r][ \t>]*\$\$|^[ \t>]*\$\$.*\$\$) +\(([^\s()]+)\)(?= *$))?/my,
      doubleDollars,
    ],
    [
      /\$((?:\\text\{[^{}]*\}|[^$\\\n]|\\[^]|\n(?![ \t>]*\n))+?)\$/y,
      (found) =>
        isBetweenPrices(leadOf(found).slice(-1), found[1], restOf(found).slice(0, 1)) ||
        (target.isMdx && /\n *(?:<|[-*] \p{L}+ \p{L}{2}|\|)/u.test(found[1]))
          ? undefined
          : formula(found, '$', found[1], '$'),
    ],
    [
      /\\\\\(((?:.|\n(?!\s*\n))+?)\\\\\)/y,
      (found) => (isMarkdown ? formula(found, '\\(', unescaped(found[1]), '\\)') : undefined),
    ],
    [
      /\\\\\[((?:.|\n(?!\s*\n))+?)\\\\\]/y,
      (found) => (isMarkdown ? formula(found, '\\[', unescaped(found[1]), '\\]') : undefined),
    ],
    [/\\\(((?:[^\\\n]|\\[^)]|\n(?![ \t>]*\n))+?)\\\)/y, (found) => formula(found, '\\(', found[1], '\\)')],
    [/\\\[((?:[^\\\n]|\\[^\]]|\n(?![ \t>]*\n))+?)\\\]/y, (found) => formula(found, '\\[', found[1], '\\]')],
    [
      /\\begin\{([A-Za-z]+\*?)\}[^]*?\\end\{\1\}/y,
      (found) => (isTextEnvironment(found[1]) ? undefined : formula(found, '', found[0], '')),
    ],
  ];
}
