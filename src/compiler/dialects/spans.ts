// Goes through a text from left to right, and swaps its code, maths and tags for placeholders.
import { formulaSpans } from './formulas.ts';
import type { Reading, Span } from './reading.ts';

const VOID = /^<(area|br|col|embed|hr|img|input|source|track|wbr)\b/i;
const braces = (depth: number): string => `\\{(?:[^{}]${depth > 0 ? `|${braces(depth - 1)}` : ''})*\\}`;
const TAG = new RegExp(`</?[A-Za-z][\\w.-]*(?:\\s(?:[^<>"'{}]|"[^"]*"|'[^']*'|${braces(5)})*)?/?>`, 'y');
const asTyped = ([typed]: RegExpExecArray): string => typed;

/** HTML that JSX would refuse: an <img> with no end, or a value with no quotes. */
function asJsx({ 0: typed, index, input }: RegExpExecArray): string {
  if (!/^<[a-z]/.test(typed) && !/^<(BR|HR|IMG)\b/.test(typed)) return typed;
  const name = VOID.exec(typed)?.[1];
  const quoted = typed.replace(
    new RegExp(`"[^"]*"|'[^']*'|${braces(5)}|=([^\\s"'{>]+?)(?=\\s|/?>)`, 'g'),
    (all, bare) => (bare ? `="${bare}"` : all),
  );
  if (
    !name ||
    input
      .slice(index + typed.length)
      .trimStart()
      .startsWith(`</${name}>`)
  )
    return quoted;
  return `<${name.toLowerCase()}${quoted.slice(name.length + 1).replace(/\s*\/?>$/, ' />')}`;
}

function role([, name, content]: RegExpExecArray, { target }: Reading): string | undefined {
  const [, words, label = content] = /^(.*?) *<(.+)>$/.exec(content) ?? [];
  const kind = name.replace(/^prf:ref$/, 'numref');
  if (kind === 'math') return target.maths(content, false, `\\(${content}\\)`);
  if (kind === 'label') return `\\label{${label}}`;
  if (/^eq(ref)?$/.test(kind)) return `\\eqref{${label}}`;
  if (kind === 'numref')
    return words ? words.replace(/%s|\{number\}/, `\\ref{${label}}`) : `\\autoref{${label}}`;
  if (kind === 'ref') return words ? `[${words}](<#${label}>)` : `\\nameref{${label}}`;
  if (kind === 'doc') return `[${words || label}](<wiki:${label}>)`;
  if (/^cite(:?ps?)?$/.test(kind)) return `\\cite{${content}}`;
  if (/^cite:?ts?$/.test(kind)) return `\\citet{${content}}`;
  if (/^(sub|sup|kbd)$/.test(kind)) return `<${kind}>${content}</${kind}>`;
  if (/^(term|index|abbr)$/.test(kind)) return words || content;
  return target.unknown?.(kind, `{${name}}\`${content}\``);
}

export function hideSpans(text: string, reading: Reading): string {
  const { isMdx } = reading.target;
  const script: Span[] = [
    [/(?<=^|\n\s*\n|\ufdd2\n)(?:import|export) (?:.|\n(?!\s*\n))*/y, asTyped],
    [new RegExp(`(?<![\\w}\\]*])(?=\\{(?![#.:%{]|\\w+ *=))${braces(5)}`, 'y'), asTyped],
  ];
  const spans: Span[] = [
    [/\{([a-z][\w:-]*)\}`([^`\n]+)`/y, (found) => role(found, reading)],
    [
      /:(cite[pt]?|numref|ref|eq|eqref|math|label):`([^`\n]+)`/y,
      (found) => (reading.isMarkdown ? role(found, reading) : undefined),
    ],
    ...formulaSpans(text, reading),
    [/(`+)(?!`)(?:.|\n(?!\s*\n))*?(?<!`)\1(?!`)/y, asTyped],
    [/<!--[^]*?-->|\\[^A-Za-z@\n\r\ufdd1]/y, asTyped],
    [/<((?:https?:\/\/|mailto:)[^\s<>]+)>/y, ([, url]) => `[${url.replace(/[_*[\]]/g, '\\$&')}](${url})`],
    [/(?<=\]\()<[^<>\n]*>/y, asTyped],
    [TAG, isMdx ? asJsx : asTyped],
    ...(isMdx ? script : []),
  ];
  const starts = /[$\\`<{]|:(?=[a-z]+:`)|^(?=import |export )/gm;
  let [out, done] = ['', 0];
  for (let start; (start = starts.exec(text));) {
    starts.lastIndex = start.index + 1;
    for (const [pattern, keep] of spans) {
      pattern.lastIndex = start.index;
      const found = pattern.exec(text);
      const kept = found ? keep(found) : undefined;
      if (kept === undefined) continue;
      out += text.slice(done, start.index) + reading.placeholders.hide(kept);
      starts.lastIndex = done = pattern.lastIndex;
      break;
    }
  }
  return out + text.slice(done);
}
