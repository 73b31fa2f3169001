// Says where a stretch of TeX begins and ends, given the characters read so far.

export interface Opening {
  kind: 'inline' | 'display' | 'environment' | 'comment';
  open: string;
  close: string;
}

const PAIRS: Opening[] = [
  { kind: 'display', open: '$$', close: '$$' },
  { kind: 'inline', open: '$', close: '$' },
  { kind: 'inline', open: '\\(', close: '\\)' },
  { kind: 'display', open: '\\[', close: '\\]' },
  { kind: 'comment', open: '<!--', close: '-->' },
];

export function openingOf(text: string): Opening | undefined {
  const environment = /^\\begin\{([A-Za-z]+\*?)\}/.exec(text);
  if (environment) return { kind: 'environment', open: environment[0], close: `\\end{${environment[1]}}` };
  return PAIRS.find(({ open }) => text.startsWith(open));
}

/** Whether more characters could still make this an opening, or a longer one. */
export const mayOpen = (text: string): boolean =>
  [...PAIRS.map(({ open }) => open), '\\begin{'].some((open) => open.startsWith(text)) ||
  /^\\begin\{[A-Za-z]+\*?\}?$/.test(text);

export function isClosed(text: string, { kind, open, close }: Opening): boolean {
  if (text.length < open.length + close.length || !text.endsWith(close)) return false;
  const body = text.slice(open.length, -close.length);
  if (kind === 'comment') return true;
  if (kind === 'environment') return body.split(open).length === body.split(close).length;
  const isEscaped = /(?<!\\)(\\\\)*\\$/.test(body);
  const isInsideText = close[0] === '$' && /\\(text[a-z]*|mbox|tag)\{(?:[^{}]|\{[^{}]*\})*$/.test(body);
  return !isEscaped && !isInsideText;
}

/** Whether the words between two dollars are prose between prices, as in "from $50 to $100". */
export function isBetweenPrices(before: string, body: string, after: string): boolean {
  if (body.includes('`') || body.trim() === '') return true;
  const hasWords = /\s[A-Za-z]{2,}\b/.test(body) && !/[\\^_=]/.test(body);
  if (/\d/.test(before) && /^\W/.test(body) && /\d\s?$/.test(body)) return true;
  if (!/^\s?\.?\d/.test(body)) return /\d/.test(after) && /\s$/.test(body) && hasWords;
  if (/\d/.test(after)) return !/[\\^_]/.test(body);
  return hasWords
    ? /[\s(]$/.test(body) || /[\w\\]/.test(after)
    : /^\S.*\s$/s.test(body) && /[\w\\]/.test(after);
}

/** Whether a command in prose, such as \eqref{a} or \newcommand{\v}[1]{#1}, goes on with `next`. */
export function commandContinues(text: string, next: string): boolean {
  if (/^\\[A-Za-z]*$/.test(text) && /[A-Za-z]/.test(next)) return true;
  const bare = text.replace(/\\[{}]/g, '');
  if (bare.split('{').length > bare.split('}').length) return true;
  if (/^\\(\w*newcommand|providecommand|g?def|DeclareMathOperator)\b/.test(text)) return !/\s/.test(next);
  if (/^\\\w*cite[pt]?\*?(\[[^\]]*\]){0,2}$/.test(text)) return '*[{'.includes(next);
  if (/^\\\w*cite[pt]?\*?(\[[^\]]*\])?\[[^\]]*$/.test(text)) return true;
  return next === '{' && /^\\[A-Za-z]+$/.test(text);
}
