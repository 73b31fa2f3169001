// Puts values into TeX as a person would write them: t − 3 and not 1t + −3.
// Beside anything that it does not know, it leaves nothing out, and brackets a negative number.
import { tokensOf, type Role, type Setting, type Token } from './tex-tokens.ts';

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

  /** The place at which the token or the group in braces that ends at `last` begins. */
  private startOf(last: number): number {
    let first = last;
    for (let depth = Number(this.tokens[last]?.text === '}'); depth > 0 && first > 0;)
      depth += Number(this.roleAt(--first) === 'close') - Number(this.roleAt(first) === 'open');
    return first;
  }

  /** What stands before token i. The scripts of t² and of ∫₀¹ are passed over. */
  private roleBefore(i: number): Role {
    const last = this.beside(i, -1);
    const script = this.beside(this.startOf(last), -1);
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

  /** Whether the term that starts at token i is only known things multiplied, so that a factor 0 makes all of it 0. */
  private isPlainTerm(i: number): boolean {
    return this.tokens.slice(i, this.edge(i, 1, true)).every(({ role }) => role !== 'unknown');
  }

  private fill(i: number, { tex, type }: Setting): void {
    const [last, next] = [this.beside(i, -1), this.beside(i, 1)];
    const put = (text: string): void => void Object.assign(this.tokens[i], { text, setting: undefined });
    if (this.tokens[last]?.text === '{' && this.tokens[next]?.text === '}') {
      const [before, after] = [this.beside(last, -1), this.beside(next, 1)];
      const base = this.beside(before, -1);
      // Other superscripts, as in C¹ and P₀¹, are no powers.
      const isPower =
        this.tokens[before]?.text === '^' &&
        /^[txh]$/.test(this.tokens[base]?.text) &&
        this.roleAt(this.beside(base, -1)) !== 'script' &&
        this.roleAt(after) !== 'script';
      if (tex === '1' && isPower) return this.erase(before, next);
      // Braces do not show. They hold the value apart only as an argument that is known, such as a fraction's.
      const isArgument =
        ['script', 'fraction'].includes(this.roleAt(before)) ||
        this.tokens[before]?.text === '\\sqrt' ||
        this.isDenominator(last);
      const needsBrackets = type === 'sum' || (type === 'number' && /^-|\\/.test(tex));
      return put(needsBrackets && !isArgument ? bracketed(tex) : tex);
    }
    if (type === 'number') return this.fillNumber(i, tex, put);
    const isAlone =
      ['open', 'break'].includes(this.roleAt(last)) && ['close', 'break', 'sign'].includes(this.roleAt(next));
    put(type === 'sum' && !isAlone ? bracketed(tex) : tex);
  }

  private isDenominator(open: number): boolean {
    return this.roleAt(this.beside(this.startOf(this.beside(open, -1)), -1)) === 'fraction';
  }

  private fillNumber(i: number, tex: string, put: (text: string) => void): void {
    const [last, next] = [this.beside(i, -1), this.beside(i, 1)];
    const [before, after] = [this.roleBefore(i), this.roleAt(next)];
    const [isNegative, size] = [tex[0] === '-', tex.replace(/^-/, '')];
    const isCompound = size.includes('\\');
    const isBySlash = [last, next].some((j) => /^(\/|\\div)$/.test(this.tokens[j]?.text));
    const isGroupNext = this.tokens[next]?.text.endsWith('{') === true;
    const isFactorNext = after === 'letter' || after === 'word' || (after === 'open' && !isGroupNext);
    // "2 3" would read as 23, and "2 ½" as a mixed number.
    const inGroup = isGroupNext ? this.roleAt(this.beside(next, 1)) : after;
    const dot =
      inGroup === 'fraction' || (inGroup === 'digit' && !this.tokens[next].setting) ? ' \\cdot ' : '';

    if (((isNegative || isCompound) && /^[\^!]$/.test(this.tokens[next]?.text)) || (isCompound && isBySlash))
      return put(bracketed(tex));
    const isColoured =
      /^\\(pt|textcolor)/.test(this.tokens[last]?.text) && !['open', 'break'].includes(this.roleBefore(last));
    if (isColoured || !['open', 'break', 'sign'].includes(before)) {
      if (tex === '1' && isFactorNext && !isBySlash && before !== 'unknown') return this.erase(i, i);
      const needsDot = ['digit', 'letter', 'close'].includes(before);
      return put(isNegative ? bracketed(tex) + dot : `${needsDot ? ' \\cdot ' : ''}${tex}${dot}`);
    }

    // It starts a term. Among numbers alone, as in 5 − (−3) + 0, the reader should see each one put in.
    const isAlgebra = this.hasLetters(i);
    const isWholeTerm = ['sign', 'close', 'break'].includes(after);
    if (tex === '0' && isAlgebra && (isFactorNext || isWholeTerm) && this.isPlainTerm(i))
      return this.dropTerm(i);
    const shown = size === '1' && isFactorNext ? '' : size + dot;
    if (!isNegative || before !== 'sign') return put(isNegative ? `-${shown}` : shown);
    const sign = this.tokens[last];
    const isFirst = ['open', 'break'].includes(this.roleBefore(last));
    if (sign.text === '-' && !isAlgebra) return put(bracketed(tex) + dot);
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
export const withValuesSet = (tex: string, settingOf: (inside: string) => Setting): string =>
  new Formula(tokensOf(tex, settingOf)).filled();
