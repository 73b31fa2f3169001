// The one grammar of typed mathematics. Text is parsed by recursive descent, and never run.
//
//   rows   = row { ";" row }
//   row    = entry { ("," or a space) entry }
//   entry  = { label "=" } sum
//   sum    = term { ("+" or "-") term }
//   term   = signed { ("*", "/" or nothing) signed }
//   signed = { "+" or "-" } atom { "^" signed, "^T", "'", "°" or "%" }
//   atom   = number, name, function atom, a sum between bars, or rows in brackets
import type { Expression } from './expression.ts';
import { inOrder } from './labels.ts';
import { LIMITS, orRefusal, refuse, Unreadable } from './limits.ts';
import { approximate, CONSTANTS, FUNCTIONS, literal, whole, type Real } from './real.ts';
import type { Dialect, Token } from './tokens.ts';

const [OPENING, CLOSING] = [[...'([{<'], [...')]}>']];

const constant = (value: Real, text: string): Expression => ({ type: 'constant', value: [value], text });
const numeral = (text: string): Expression => constant(literal(text), text);
const DEGREE = constant(approximate(Math.PI / 180), '°');

const isNumber = (text = ''): boolean => /^\.?\d/.test(text);
const isWhole = (text = ''): boolean => /^\d+$/.test(text);

interface Labelled {
  label: string;
  node: Expression;
}

function listed(type: 'row' | 'spaced row' | 'rows', entries: Labelled[]): Expression {
  const labels = entries.map(({ label }) => label);
  const items = inOrder(entries, labels).map(({ node }) => node);
  return items.length === 1 ? items[0] : { type, items };
}

export class Parser {
  private readonly tokens: Token[];
  private readonly dialect: Dialect;
  private place = 0;
  private depth = 0;
  /** Spaces part the entries of the row being read. */
  private isSpaced = false;
  /** The argument of a sine, a cosine or a tangent is being read, so ° means π/180. */
  private isAngle = false;
  /** A bar has been opened, so the next one that follows a value closes it. */
  private isInBars = false;

  constructor(tokens: Token[], dialect: Dialect) {
    this.tokens = tokens;
    this.dialect = dialect;
  }

  whole(): Expression {
    const node = this.rows(this.dialect.isSpaced);
    return this.peek() === undefined ? node : this.refuseNext();
  }

  private peek(ahead = 0): string | undefined {
    return this.tokens[this.place + ahead]?.text;
  }

  private take(...signs: string[]): string | undefined {
    return signs.includes(this.peek() ?? '') ? this.tokens[this.place++].text : undefined;
  }

  private refuseNext(): never {
    const [last, next] = [this.tokens[this.place - 1], this.tokens[this.place]];
    if (!next) return refuse(`Something is missing after “${last.typed}”.`);
    if (/^\\?\p{L}/u.test(next.typed)) {
      const { names = [] } = this.dialect;
      const help = [
        'Give numbers, such as 3/4, 0.75 or sqrt(2).',
        `The only letter here is ${names[0]}.`,
        `The names here are ${names.join(', ')}.`,
      ][Math.min(names.length, 2)];
      return refuse(`“${next.typed}” was not understood. ${help}`);
    }
    if ([',', ';', ...CLOSING].includes(next.text) && [',', ';', ...OPENING].includes(last?.text))
      return refuse('An entry is missing.');
    return refuse(`“${next.typed}”${last ? ` after “${last.typed}”` : ''} was not understood.`);
  }

  /** Where `sign` next stands outside brackets, before one of `ends` or the bracket that closes this level. */
  private find(sign: string, ends: string[]): number | undefined {
    for (let i = this.place, depth = 0; i < this.tokens.length && depth >= 0; i++) {
      const { text } = this.tokens[i];
      if (depth === 0 && text === sign) return i;
      if (depth === 0 && ends.includes(text)) break;
      depth += Number(OPENING.includes(text)) - Number(CLOSING.includes(text));
    }
    return undefined;
  }

  private isAtEnd(): boolean {
    return [undefined, ...CLOSING].includes(this.peek());
  }

  private rows(mayBeSpaced = false): Expression {
    const outer = this.isSpaced;
    const rows: Labelled[] = [];
    do {
      this.isSpaced = mayBeSpaced && this.find(',', [';']) === undefined;
      rows.push(this.row());
    } while (this.take(';') && !this.isAtEnd());
    this.isSpaced = outer;
    return listed('rows', rows);
  }

  private row(): Labelled {
    const entries = [this.entry()];
    while (this.take(',') ? !this.isAtEnd() : this.isNewEntry()) entries.push(this.entry());
    const node = listed(this.isSpaced ? 'spaced row' : 'row', entries);
    return { label: entries.length === 1 ? entries[0].label : '', node };
  }

  /** As in MATLAB, "1 -2" is two entries and "1 - 2" is one. */
  private isNewEntry(): boolean {
    const [next, after] = this.tokens.slice(this.place, this.place + 2);
    if (!this.isSpaced || !next?.isSpaced) return false;
    return ['+', '-'].includes(next.text) ? !after?.isSpaced : this.startsAtom();
  }

  private startsAtom(): boolean {
    return this.peek() === '|' ? !this.isInBars : /^(\.?\d|\\?\p{L}|[([{<])/u.test(this.peek() ?? '');
  }

  /** The last side of "Q(1) = 2 + 3 = 5" is the answer. An earlier side is a label, or a step of working. */
  private entry(): Labelled {
    const sides: Token[][] = [];
    for (let end; (end = this.find('=', [',', ';'])) !== undefined; this.place = end + 1) {
      const before = this.tokens[end - 1]?.text ?? '';
      if (/^[!/*+¬-]$/.test(before)) refuse(`“${before}=” does not say “equals”. Give only the answer.`);
      sides.push(this.tokens.slice(this.place, end));
    }
    const last = this.sum();
    const label = (sides[0] ?? []).map(({ text }) => text).join('');
    if (sides.length === 0) return { label, node: last };
    const earlier = sides
      .filter((side) => side.some(({ text }) => isNumber(text)))
      .map((side) => orRefusal(() => new Parser(side, this.dialect).whole()))
      .filter((side): side is Expression => !(side instanceof Unreadable));
    const axes = /^.-?\d/.test(label) ? undefined : /^[([<](.*,.*)[)\]>]$/.exec(label)?.[1].split(',');
    return { label, node: { type: 'working', earlier, last, axes } };
  }

  private sum(): Expression {
    this.refusePlusOrMinus(true);
    let left = this.term();
    while (['+', '-'].includes(this.peek() ?? '') && !this.isNewEntry()) {
      this.refusePlusOrMinus(false);
      left = { type: 'sum', left, right: this.term() };
    }
    return left;
  }

  /** "+-2" and "3 +- 2" stand for ±. "3 + -2" and "3+-2" are sums. */
  private refusePlusOrMinus(isFirst: boolean): void {
    const [first, second, third] = this.tokens.slice(this.place, this.place + 3);
    if (!['+-', '-+'].includes(`${first?.text}${second?.text}`)) return;
    if (isFirst || (!second.isSpaced && third?.isSpaced))
      refuse(`“${first.text}${second.text}” gives two answers. Give one.`);
  }

  private term(): Expression {
    for (let left = this.signed(); ;) {
      const type = this.take('/') ? 'quotient' : this.take('*') ? 'product' : 'beside';
      if (type === 'beside' && !this.continuesProduct()) return left;
      left = { type, left, right: this.signed() };
    }
  }

  /** A number only follows a bracket, as in (t-3)3t. In "2 3" and "t2" something was left out. */
  private continuesProduct(): boolean {
    if (!this.startsAtom() || this.isNewEntry()) return false;
    return !isNumber(this.peek()) || CLOSING.includes(this.peek(-1) ?? '');
  }

  private signed(): Expression {
    let isNegative = false;
    for (let token; (token = this.take('+', '-'));) if (token === '-') isNegative = !isNegative;
    for (let left = this.atom(); ;) {
      if (this.takeTranspose()) left = { type: 'transpose', of: left };
      else if (this.take('°')) left = this.isAngle ? { type: 'beside', left, right: DEGREE } : left;
      else if (this.take('%')) left = { type: 'quotient', left, right: numeral('100') };
      else if (this.take('^')) left = { type: 'power', left, right: this.nested(() => this.signed()) };
      else return isNegative ? { type: 'negative', of: left } : left;
    }
  }

  /** Where t is a variable, ^t is a power. */
  private takeTranspose(): boolean {
    const ahead = this.tokens.slice(this.place, this.place + 4).map(({ text, name }) => (name ? '?' : text));
    const length = /^('|\^t(?!\p{L})|\^\{t\}|\^\(t\))/u.exec(ahead.join(''))?.[0].length ?? 0;
    this.place += length;
    return length > 0;
  }

  private atom(): Expression {
    const { text = '', name = '' } = this.tokens[this.place] ?? {};
    if (OPENING.includes(text))
      return this.bracket(this.dialect.isAuthors ? text === '[' : this.dialect.isSpaced && text !== '{');
    if (isNumber(text)) return this.number();
    if (this.take('|')) return this.nested(() => this.bars());
    const known = this.constantNamed(text);
    if (!name && !known && !FUNCTIONS.has(text)) return this.refuseNext();
    this.place++;
    return name ? this.named(name) : (known ?? this.nested(() => this.call(text)));
  }

  private constantNamed(text: string): Expression | undefined {
    const { dimension = 0 } = this.dialect;
    const axis = ['i', 'j', 'k'].slice(0, dimension).indexOf(text);
    const rows = [Array.from({ length: dimension }, (_, i) => whole(Number(i === axis)))];
    if (axis >= 0) return { type: 'constant', value: { rows }, text };
    const value = CONSTANTS.get(text);
    return value && constant(value, text);
  }

  /** An author may pick an entry, as in p[0], and use an earlier formula, as in f'(1). */
  private named(name: string): Expression {
    const isNext = (sign: string): boolean => this.peek() === sign && !this.tokens[this.place].isSpaced;
    if (this.dialect.formulas?.includes(name)) {
      let primes = 0;
      while (this.take("'")) primes++;
      return { type: 'name', name, primes, inputs: isNext('(') ? this.bracket() : undefined };
    }
    let left: Expression = { type: 'name', name };
    while (this.dialect.isAuthors && isNext('[')) left = { type: 'index', left, right: this.bracket() };
    return left;
  }

  /** "1 1/2" is a mixed number, unless spaces part entries. */
  private number(): Expression {
    const [units, top, bar, bottom] = [0, 1, 2, 3].map((ahead) => this.peek(ahead) ?? '');
    const isMixed =
      !this.isSpaced &&
      !['^', '/'].includes(this.peek(-1) ?? '') &&
      bar === '/' &&
      [units, top, bottom].every(isWhole);
    this.place += isMixed ? 4 : 1;
    if (!isMixed) return numeral(units);
    return {
      type: 'sum',
      left: numeral(units),
      right: { type: 'quotient', left: numeral(top), right: numeral(bottom) },
    };
  }

  /** Reads what is inside, with `isInBars` as given. */
  private enclosed(isInBars: boolean, read: () => Expression, open: string, close: string): Expression {
    const outer = this.isInBars;
    this.isInBars = isInBars;
    const inside = read();
    this.isInBars = outer;
    if (this.peek() === undefined) refuse(`The bracket “${open}” is never closed.`);
    return this.take(close) ? inside : this.refuseNext();
  }

  private bars(): Expression {
    return { type: 'call', name: 'abs', of: this.enclosed(true, () => this.sum(), '|', '|') };
  }

  private bracket(mayBeSpaced = false): Expression {
    const open = this.tokens[this.place++].text;
    const read = (): Expression => this.nested(() => this.rows(mayBeSpaced));
    return { type: 'bracket', open, of: this.enclosed(false, read, open, CLOSING[OPENING.indexOf(open)]) };
  }

  private call(name: string): Expression {
    const exponent = this.take('^') && this.signed();
    if (exponent && (exponent.type === 'bracket' ? exponent.of : exponent).type === 'negative')
      refuse(`A negative power on “${name}” has two meanings. Use brackets.`);
    const outer = this.isAngle;
    this.isAngle = /^(sin|cos|tan|cot|sec|csc)$/.test(name);
    const isBracketed = OPENING.includes(this.peek() ?? '');
    const left: Expression = { type: 'call', name, of: isBracketed ? this.bracket() : this.signed() };
    this.isAngle = outer;
    // √2/2 and sin t cos t are plain, but cos pi/3 and sin 2pi are not.
    const runsOn = this.peek() === '/' || (this.continuesProduct() && !FUNCTIONS.has(this.peek() ?? ''));
    if (!isBracketed && !name.endsWith('rt') && runsOn) refuse(`Put what follows “${name}” in brackets.`);
    return exponent ? { type: 'power', left, right: exponent } : left;
  }

  private nested(read: () => Expression): Expression {
    if (++this.depth > LIMITS.nesting) refuse(`That is nested more than ${LIMITS.nesting} deep.`);
    const node = read();
    this.depth--;
    return node;
  }
}
