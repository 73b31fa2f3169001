// Cuts TeX into tokens, each with its role in a sum of terms.
import { GREEK } from '../../../kit/display/greek.ts';

/** What one \var stands for. A `sum` is a formula that needs brackets beside anything else. */
export interface Setting {
  tex: string;
  type: 'number' | 'sum' | 'other';
}

/** A `break`, such as = or a comma, ends a sum. A `word` is a function or an operator such as ∫. */
export type Role =
  | 'space'
  | 'open'
  | 'close'
  | 'sign'
  | 'operator'
  | 'script'
  | 'digit'
  | 'letter'
  | 'word'
  | 'fraction'
  | 'break'
  | 'unknown';

export interface Token {
  text: string;
  role: Role;
  /** Until it is filled in. */
  setting?: Setting;
}

const r = String.raw;
const commands = (names: string): string => r`\\(?:${names.trim().replace(/\s+/g, '|')})(?![a-zA-Z])`;

const GROUP = r`\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}`;
const VAR = r`\\var\s*(${GROUP})`;
const FRACTION = r`\\(?:[tdc]?frac|binom)(?![a-zA-Z])`;
const DELIMITER = r`(?![a-z])\s*(?:\\[a-zA-Z]+|\\?.)`;
const BREAKS =
  commands(`q?quad [lg]eq? neq? [lg]t approx sim(?:eq)? equiv propto to mapsto (?:not)?in mid colon implies iff
  (?:[lL]ong)?(?:[lL]eft|[rR]ight|[lL]eftright)arrow nonumber notag hline`);

/** The first pattern that fits gives a token its role. */
const ROLES: [Role, string][] = [
  // The dx of an integral, and a wide space before a remark, end the sum.
  ['break', r`\\,\s*(?=d\s*(?:\p{L}|\\))|\\[;: ]`],
  ['space', r`\s+|\\[,!]|${commands('[bB]igg?[lr]? displaystyle limits')}`],
  [
    'word',
    r`${FRACTION}\s*\{\s*(?:d|\\partial)[^{}]*\}\s*\{\s*(?:d|\\partial)[^{}]*\}|\\operatorname${GROUP}`,
  ],
  ['word', commands('(?:arc)?(?:sin|cos|tan)h? cot sec csc exp ln log int sum prod lim max min')],
  [
    'open',
    r`\\(?:pt|textcolor)\{[^{}]*\}\{|\\left${DELIMITER}|\\begin\{array\}\{[^{}]*\}|\\begin\{[^{}]*\}|\\\{|[{([]`,
  ],
  ['open', commands('lvert lVert lfloor lceil langle')],
  [
    'close',
    r`\\right${DELIMITER}|\\end\{[^{}]*\}|\\\}|[})\]]|${commands('rvert rVert rfloor rceil rangle')}`,
  ],
  ['sign', '[+-]'],
  ['operator', r`[*/]|${commands('cdot times div')}`],
  ['script', '[_^]'],
  ['digit', r`\d+(?:\.\d+)?`],
  [
    'letter',
    r`\p{L}|'|${commands(`(?:var)?(?:${[...GREEK.keys()].join('|')}) ell sqrt mathbf mathit boldsymbol vec hat bar dot`)}`,
  ],
  ['fraction', r`\\[tdc]?frac(?![a-zA-Z])`],
  ['break', r`[=<>,;:&.]|${BREAKS}|\\(?:text(?!color)\w*|mbox|tag)\s*${GROUP}|\\\\(?:\[[^\]]*\])?`],
  ['unknown', r`\\[a-zA-Z]+|\\?[^]`],
];
const TOKEN = new RegExp([VAR, ...ROLES.map(([, pattern]) => `(${pattern})`)].join('|'), 'gu');

const WORDS = new RegExp(r`\\(text(?!color)\w*|mbox)\s*${GROUP}`, 'g');
/** A \var that is an argument with no braces of its own, as in t^\var{n} and \frac1\var{n}. */
const BARE_ARGUMENT = new RegExp(
  r`(?<=(?:[_^]|\\sqrt|${FRACTION}(?:\s*(?:(?:\\var)?${GROUP}|\w))?)\s*)${VAR}`,
  'g',
);

/** Bars open and close in turn, if they come in pairs. */
function pairBars(tokens: readonly Token[], bar: string): void {
  const bars = tokens.filter(({ text }) => text === bar);
  if (bars.length % 2 === 0) bars.forEach((token, i) => (token.role = i % 2 ? 'close' : 'open'));
}

export function tokensOf(tex: string, settingOf: (inside: string) => Setting): Token[] {
  const source = tex
    // Inside \text{…}, a value is set as maths between two pieces of text.
    .replace(WORDS, (words, command: string) =>
      words.replace(new RegExp(VAR, 'g'), (use) => `}${use}\\${command}{`),
    )
    .replace(BARE_ARGUMENT, '{$&}');
  const tokens = [...source.matchAll(TOKEN)].map(([text, inside, ...groups]): Token => {
    if (inside === undefined)
      return { text, role: ROLES[groups.findIndex((group) => group !== undefined)][0] };
    const setting = settingOf(inside.slice(1, -1).trim());
    return { text, setting, role: setting.type === 'number' ? 'digit' : 'letter' };
  });
  for (const bar of ['|', '\\|']) pairBars(tokens, bar);
  if (tex.includes('\\int'))
    tokens.forEach(
      (token, i) => token.text === 'd' && tokens[i + 1]?.role === 'letter' && (token.role = 'break'),
    );
  return tokens;
}
