// Puts values into TeX as a person would write them: t − 3 and not 1t + −3.
import { GREEK } from '../../../kit/display/greek.ts';

/** What one \var stands for. A `sum` is a formula that needs brackets beside anything else. */
export interface Setting {
  tex: string;
  type: 'number' | 'sum' | 'other';
}

type Role =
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
  | 'break';

interface Token {
  text: string;
  role: Role;
  /** Until it is filled in. */
  setting?: Setting;
}

const GROUP = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}`;
export const VAR = new RegExp(String.raw`\\var\s*(${GROUP})`, 'g');
const WORDS = new RegExp(String.raw`\\(text\w*|mbox)(?<!color)\s*(${GROUP})`, 'g');
const WRAPPER = String.raw`\\(?:pt|textcolor)\{[^{}]*\}\{`;

/** The first pattern that fits gives a token its role. What has no other role, such as = or \quad, ends a sum. */
const ROLES: [Role, string][] = [
  ['space', String.raw`\s+|\\[,;:!]|\\(?:[bB]igg?[lr]?|displaystyle|limits)(?![a-zA-Z])`],
  [
    'open',
    String.raw`${WRAPPER}|\\left(?![a-z])\s*(?:\\[a-zA-Z]+|\\?.)|\\begin\{array\}\{[^{}]*\}|\\begin\{[^{}]*\}|\\\{|[{([]`,
  ],
  ['close', String.raw`\\right(?![a-z])\s*(?:\\[a-zA-Z]+|\\?.)|\\end\{[^{}]*\}|\\\}|[})\]]`],
  ['sign', '[+-]'],
  ['operator', String.raw`[*/]|\\(?:cdot|times|div|pm|mp)(?![a-zA-Z])`],
  ['script', '[_^]'],
  ['digit', String.raw`\d+(?:\.\d+)?`],
  [
    'letter',
    String.raw`\p{L}|'|\\(?:(?:var)?(?:${[...GREEK.keys()].join('|')})|ell|sqrt|math(?:bf|it)|boldsymbol|vec|hat|bar|dot)(?![a-zA-Z])`,
  ],
  [
    'word',
    String.raw`\\operatorname${GROUP}|\\(?:(?:arc)?(?:sin|cos|tan)h?|cot|sec|csc|exp|ln|log|int|sum|prod|lim|max|min)(?![a-zA-Z])`,
  ],
  ['fraction', String.raw`\\[tdc]?frac(?![a-zA-Z])`],
  ['break', String.raw`\\(?:text\w*|mbox|mathrm|tag)\s*${GROUP}|\\\\(?:\[[^\]]*\])?|\\[a-zA-Z]+|\\?[^]`],
];
const TOKEN = new RegExp([VAR.source, ...ROLES.map(([, pattern]) => `(${pattern})`)].join('|'), 'gu');

const bracketed = (tex: string): string => (tex.includes('frac') ? `\\left(${tex}\\right)` : `(${tex})`);

class Formula {
  private readonly tokens: Token[];

  constructor(tokens: Token[]) {
    this.tokens = tokens;
  }

  filled(): string {
    for (const [i, token] of this.tokens.entries()) if (token.setting) this.fill(i, token.setting);
    // A command must not run into a letter that now follows it.
    return this.tokens.reduce(
      (tex, { text }) => tex + (/\\[a-zA-Z]+$/.test(tex) && /^[a-zA-Z]/.test(text) ? ' ' : '') + text,
      '',
    );
  }

  /** The place of the next token that is not a space, in the direction `step`. */
  private beside(i: number, step: 1 | -1): number {
    do i += step;
    while (this.tokens[i]?.role === 'space');
    return i;
  }

  private roleAt(i: number): Role {
    return this.tokens[i]?.role ?? 'break';
  }

  /** The place just outside the sum that holds token i. With `stopsAtSign`, just outside its term. */
  private edge(i: number, step: 1 | -1, stopsAtSign = false): number {
    const [inward, outward] = step > 0 ? ['open', 'close'] : ['close', 'open'];
    for (let depth = 0; this.tokens[(i += step)];) {
      const { role } = this.tokens[i];
      if (depth === 0 && (role === outward || role === 'break' || (stopsAtSign && role === 'sign'))) break;
      depth += Number(role === inward) - Number(role === outward);
    }
    return i;
  }

  /** What stands before token i. The scripts of t² and of ∫₀¹ are passed over. */
  private roleBefore(i: number): Role {
    const last = this.beside(i, -1);
    let first = last;
    for (let depth = Number(this.tokens[last]?.text === '}'); depth > 0 && first > 0;)
      depth += Number(this.roleAt(--first) === 'close') - Number(this.roleAt(first) === 'open');
    const script = this.beside(first, -1);
    return this.roleAt(script) === 'script' && this.roleAt(last) !== 'open'
      ? this.roleBefore(script)
      : this.roleAt(last);
  }

  private erase(from: number, to: number): void {
    for (let i = from; i <= to; i++)
      Object.assign(this.tokens[i], { text: '', role: 'space', setting: undefined });
  }

  private hasLetters(i: number): boolean {
    return this.tokens
      .slice(this.edge(i, -1) + 1, this.edge(i, 1))
      .some(({ role, setting }) => role === 'letter' && !setting);
  }

  private fill(i: number, { tex, type }: Setting): void {
    const [last, next] = [this.beside(i, -1), this.beside(i, 1)];
    const put = (text: string): void => void Object.assign(this.tokens[i], { text, setting: undefined });
    const isInBraces = this.tokens[last]?.text === '{' && this.tokens[next]?.text === '}';
    const script = isInBraces ? this.beside(last, -1) : last;
    if (tex === '1' && this.tokens[script]?.text === '^' && this.roleBefore(script) === 'letter')
      return this.erase(script, isInBraces ? next : i);
    if (['script', 'fraction'].includes(this.roleAt(last)) || this.tokens[last]?.text === '\\sqrt')
      return put(`{${tex}}`);
    if (type === 'number') return this.fillNumber(i, tex, put);
    const isAlone =
      ['open', 'break'].includes(this.roleAt(last)) && ['close', 'break', 'sign'].includes(this.roleAt(next));
    put(type === 'sum' && !isAlone ? bracketed(tex) : tex);
  }

  private fillNumber(i: number, tex: string, put: (text: string) => void): void {
    const [last, next] = [this.beside(i, -1), this.beside(i, 1)];
    const [before, after] = [this.roleBefore(i), this.roleAt(next)];
    const [isNegative, size] = [tex[0] === '-', tex.replace(/^-/, '')];
    const isCompound = size.includes('\\');
    const isBySlash = [last, next].some((j) => this.tokens[j]?.text === '/');
    const isFactorNext =
      after === 'letter' || after === 'word' || (after === 'open' && this.tokens[next].text !== '{');
    // "2 3" would read as 23, and "2 ½" as a mixed number.
    const dot = after === 'fraction' || (after === 'digit' && !this.tokens[next].setting) ? ' \\cdot ' : '';

    if (((isNegative || isCompound) && /^[\^!]$/.test(this.tokens[next]?.text)) || (isCompound && isBySlash))
      return put(bracketed(tex));
    const isColoured =
      before === 'open' &&
      /^\\(pt|textcolor)/.test(this.tokens[last].text) &&
      !['open', 'break'].includes(this.roleBefore(last));
    if (isColoured || !['open', 'break', 'sign'].includes(before)) {
      if (tex === '1' && isFactorNext && !isBySlash) return this.erase(i, i);
      const needsDot = ['digit', 'letter', 'close'].includes(before);
      return put(isNegative ? bracketed(tex) : `${needsDot ? ' \\cdot ' : ''}${tex}${dot}`);
    }

    // It starts a term. Among numbers alone, as in 5 − (−3) + 0, the reader should see each one put in.
    const isAlgebra = this.hasLetters(i);
    if (tex === '0' && isAlgebra && (isFactorNext || ['sign', 'close', 'break'].includes(after)))
      return this.dropTerm(i);
    const shown = size === '1' && isFactorNext ? '' : size + dot;
    if (!isNegative || before !== 'sign') return put(isNegative ? `-${shown}` : shown);
    const sign = this.tokens[last];
    const isFirst = ['open', 'break'].includes(this.roleBefore(last));
    if (sign.text === '-' && !isAlgebra) return put(bracketed(tex));
    sign.text = sign.text === '+' ? '-' : isFirst ? '' : '+';
    put(shown);
  }

  private dropTerm(i: number): void {
    const last = this.beside(i, -1);
    const [start, end] = [this.roleAt(last) === 'sign' ? last : i, this.edge(i, 1, true)];
    const isFirst = ['open', 'break'].includes(this.roleAt(this.beside(start, -1)));
    this.erase(start, this.beside(end, -1));
    if (isFirst && this.roleAt(end) !== 'sign') Object.assign(this.tokens[i], { text: '0', role: 'digit' });
    else if (isFirst && this.tokens[end].text === '+') this.erase(end, end);
    // (t − 0)² is t², but f(t − 0) keeps its brackets.
    const [open, close] = [this.edge(i, -1), this.edge(i, 1)];
    const only = this.beside(open, 1);
    const isOneLetter = this.roleAt(only) === 'letter' && this.beside(only, 1) === close;
    if (
      isOneLetter &&
      /\($/.test(this.tokens[open]?.text) &&
      this.roleAt(close) === 'close' &&
      !['letter', 'word'].includes(this.roleBefore(open))
    ) {
      this.erase(open, open);
      this.erase(close, close);
    }
  }
}

/** `settingOf` gets what stands in the braces of each \var. */
export function withValuesSet(tex: string, settingOf: (inside: string) => Setting): string {
  // Inside \text{…}, a value is set as maths between two pieces of text.
  const source = tex.replace(WORDS, (words, command: string) =>
    words.replace(VAR, (use) => `}${use}\\${command}{`),
  );
  const tokens = [...source.matchAll(TOKEN)].map(([text, inside, ...groups]): Token => {
    if (inside === undefined)
      return { text, role: ROLES[groups.findIndex((group) => group !== undefined)][0] };
    const setting = settingOf(inside.slice(1, -1).trim());
    return { text, setting, role: setting.type === 'number' ? 'digit' : 'letter' };
  });
  return new Formula(tokens).filled();
}
