// The one grammar of typed mathematics. Text is parsed by recursive descent, and never run.
//
//   rows   = row { ";" row }
//   row    = entry { ("," or a space) entry }
//   entry  = { label "=" } sum
//   sum    = term { ("+" or "-") term }
//   term   = signed { ("*", "/" or nothing) signed }
//   signed = { "+" or "-" } atom { "^" signed, "^T", "'", "°" or "%" }
//   atom   = number, name, function atom, or rows in brackets
import { inOrder } from './labels.ts';
import { LIMITS, refuse, Unreadable } from './limits.ts';
import {
  approximate,
  CONSTANTS,
  FUNCTIONS,
  inverse,
  literal,
  plus,
  times,
  whole,
  type Real,
} from './real.ts';
import type { Dialect, Token } from './tokens.ts';
import {
  asNumber,
  isTable,
  listOf,
  powerOf,
  productOf,
  quotientOf,
  rowsOf,
  sumOf,
  transposed,
  type Value,
} from './value.ts';

const [OPENING, CLOSING] = [[...'([{<'], [...')]}>']];
const DEGREE = approximate(Math.PI / 180);

const isNumber = (text = ''): boolean => /^\.?\d/.test(text);
const isWhole = (text = ''): boolean => /^\d+$/.test(text);
const entriesOf = (value: Value): Real[] => (isTable(value) ? value.rows.flat() : value);
const floatsOf = (value: Value): number[] => entriesOf(value).map((entry) => entry.value.valueOf());

/** Equal as far as a rounded step of working is. */
function areAlike(a: Value, b: Value): boolean {
  const [first, second] = [a, b].map(floatsOf);
  return (
    first.length === second.length && first.every((x, i) => Math.abs(x - second[i]) <= 0.05 * Math.abs(x))
  );
}

export class Parser {
  private readonly tokens: Token[];
  private readonly dialect: Dialect;
  private readonly variable?: string;
  private place = 0;
  private depth = 0;
  /** Spaces part the entries of the row being read. */
  private isSpaced = false;
  /** The argument of a sine, a cosine or a tangent is being read, so ° means π/180. */
  private isAngle = false;

  constructor(tokens: Token[], dialect: Dialect) {
    this.tokens = tokens;
    this.dialect = dialect;
    this.variable = dialect.variable?.toLowerCase();
  }

  whole(): Value {
    const value = this.rows(this.dialect.isSpaced);
    return this.peek() === undefined ? value : this.refuseNext();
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
      const { variable } = this.dialect;
      const help = variable
        ? `The only letter here is ${variable}.`
        : 'Give numbers, such as 3/4, 0.75 or sqrt(2).';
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

  private rows(mayBeSpaced = false): Value {
    const outer = this.isSpaced;
    const rows: { label: string; value: Value }[] = [];
    do {
      this.isSpaced = mayBeSpaced && this.find(',', [';']) === undefined;
      rows.push(this.row());
    } while (this.take(';') && !this.isAtEnd());
    this.isSpaced = outer;
    return rowsOf(
      inOrder(
        rows,
        rows.map(({ label }) => label),
      ).map(({ value }) => value),
    );
  }

  private row(): { label: string; value: Value } {
    const entries = [this.entry()];
    while (this.take(',') ? !this.isAtEnd() : this.isNewEntry()) entries.push(this.entry());
    const [factor, table] = entries.map((entry) => entry.value);
    // In "1/3 [1 2]" the space parts nothing.
    if (this.isSpaced && entries.length === 2 && !isTable(factor) && isTable(table))
      return { label: entries[0].label, value: productOf(factor, table) };
    const labels = entries.map(({ label }) => label);
    const value = listOf(inOrder(entries, labels).map((entry) => entry.value));
    return { label: entries.length === 1 ? labels[0] : '', value };
  }

  /** As in MATLAB, "1 -2" is two entries and "1 - 2" is one. */
  private isNewEntry(): boolean {
    const [next, after] = this.tokens.slice(this.place, this.place + 2);
    if (!this.isSpaced || !next?.isSpaced) return false;
    return ['+', '-'].includes(next.text) ? !after?.isSpaced : this.startsAtom();
  }

  private startsAtom(): boolean {
    return /^(\.?\d|\\?\p{L}|[([{<])/u.test(this.peek() ?? '');
  }

  /** The last side of "Q(1) = 2 + 3 = 5" is the answer. An earlier side that has a value must agree with it. */
  private entry(): { label: string; value: Value } {
    const sides: Token[][] = [];
    for (let end; (end = this.find('=', [',', ';'])) !== undefined; this.place = end + 1)
      sides.push(this.tokens.slice(this.place, end));
    const last = this.sum();
    const earlier = sides.flatMap((side) => [this.valueOfSide(side)].filter((known) => known !== undefined));
    if (!earlier.every((known) => areAlike(known, last)))
      refuse('The two sides of the “=” differ. Give only the answer.');
    // In "23/28 ≈ 0.82", the rounding is only a remark.
    let value =
      [...earlier, last].findLast((known) => !entriesOf(known).some(({ isDecimal }) => isDecimal)) ?? last;
    const label = (sides[0] ?? []).map(({ text }) => text).join('');
    const names = /^[([<](.*,.*)[)\]>]$/.exec(label)?.[1].split(',');
    if (
      names &&
      isTable(value) &&
      value.rows.length === 1 &&
      names.length === value.rows[0].length &&
      !/^.-?\d/.test(label)
    )
      value = { ...value, rows: [[...inOrder(value.rows[0], names)]] };
    return { label, value };
  }

  private valueOfSide(side: Token[]): Value | undefined {
    try {
      return side.some(({ text }) => isNumber(text)) ? new Parser(side, this.dialect).whole() : undefined;
    } catch (error) {
      if (error instanceof Unreadable) return undefined;
      throw error;
    }
  }

  private sum(): Value {
    let total = this.term();
    while (['+', '-'].includes(this.peek() ?? '') && !this.isNewEntry()) total = sumOf(total, this.term());
    return total;
  }

  private term(): Value {
    let value = this.signed();
    for (;;) {
      if (this.take('/')) value = quotientOf(value, this.signed(), this.dialect.variable);
      else if (this.take('*')) value = productOf(value, this.signed());
      else if (!this.continuesProduct()) return value;
      else {
        const next = this.signed();
        value = isTable(value) && isTable(next) ? listOf([value, next]) : productOf(value, next);
      }
    }
  }

  /** A number only follows a bracket, as in (t-3)3t. In "2 3" and "t2" something was left out. */
  private continuesProduct(): boolean {
    if (!this.startsAtom() || this.isNewEntry()) return false;
    return !isNumber(this.peek()) || CLOSING.includes(this.peek(-1) ?? '');
  }

  private signed(): Value {
    let sign = 1;
    for (let token; (token = this.take('+', '-'));) if (token === '-') sign = -sign;
    let value = this.atom();
    for (;;) {
      if (isTable(value) && this.takeTranspose()) value = transposed(value);
      else if (this.take('°')) value = this.isAngle ? productOf(value, [DEGREE]) : value;
      else if (this.take('%')) value = quotientOf(value, [whole(100)]);
      else if (!this.take('^')) return productOf(value, [whole(sign)]);
      else
        value = powerOf(
          value,
          this.nested(() => this.signed()),
        );
    }
  }

  private takeTranspose(): boolean {
    const ahead = this.tokens.slice(this.place, this.place + 4).map(({ text }) => text);
    const length = /^('|\^t|\^\{t\}|\^\(t\))/.exec(ahead.join(''))?.[0].length ?? 0;
    this.place += length;
    return length > 0;
  }

  private atom(): Value {
    const text = this.peek() ?? '';
    if (OPENING.includes(text)) return this.bracket(this.dialect.isSpaced && text !== '{');
    if (isNumber(text)) return [this.number()];
    const named = this.named(text);
    const apply = FUNCTIONS.get(text);
    if (!named && !apply) return this.refuseNext();
    this.place++;
    return named ?? this.nested(() => this.call(text, apply as (x: Real) => Real));
  }

  private named(text: string): Value | undefined {
    if (text === this.variable) return [whole(1), whole(0)];
    const { dimension = 0 } = this.dialect;
    const axis = ['i', 'j', 'k'].slice(0, dimension).indexOf(text);
    if (axis >= 0) return { rows: [Array.from({ length: dimension }, (_, i) => whole(Number(i === axis)))] };
    const constant = CONSTANTS.get(text);
    return constant && [constant];
  }

  /** "1 1/2" is a mixed number, unless spaces part entries. */
  private number(): Real {
    const [units, top, bar, bottom] = [0, 1, 2, 3].map((ahead) => this.peek(ahead) ?? '');
    const isMixed =
      !this.isSpaced &&
      !['^', '/'].includes(this.peek(-1) ?? '') &&
      bar === '/' &&
      [units, top, bottom].every(isWhole);
    this.place += isMixed ? 4 : 1;
    return isMixed ? plus(literal(units), times(literal(top), inverse(literal(bottom)))) : literal(units);
  }

  private bracket(mayBeSpaced = false): Value {
    const open = this.tokens[this.place++].text;
    const inside = this.nested(() => this.rows(mayBeSpaced));
    if (this.peek() === undefined) refuse(`The bracket “${open}” is never closed.`);
    if (!this.take(CLOSING[OPENING.indexOf(open)])) this.refuseNext();
    if (!isTable(inside)) return inside;
    // [[1, 2], [3, 4]] is a matrix, as in code.
    const isPoints = inside.isPoints && !(open === '[' && inside.isSquare);
    return { rows: inside.rows, isPoints, isSquare: open === '[' };
  }

  private call(name: string, apply: (x: Real) => Real): Value {
    const exponent = this.take('^') && this.signed();
    if (exponent && floatsOf(exponent)[0] < 0)
      refuse(`A negative power on “${name}” has two meanings. Use brackets.`);
    const outer = this.isAngle;
    this.isAngle = /^(sin|cos|tan)$/.test(name);
    const isBracketed = OPENING.includes(this.peek() ?? '');
    const argument = isBracketed ? this.bracket() : this.signed();
    this.isAngle = outer;
    // √2/2 is plain, but cos pi/3 and sin 2pi are not.
    if (!isBracketed && !name.endsWith('rt') && (this.peek() === '/' || this.continuesProduct()))
      refuse(`Put what follows “${name}” in brackets.`);
    const value = [apply(asNumber(argument, `“${name}” takes one number here.`))];
    return exponent ? powerOf(value, exponent) : value;
  }

  private nested(read: () => Value): Value {
    if (++this.depth > LIMITS.nesting) refuse(`That is nested more than ${LIMITS.nesting} deep.`);
    const value = read();
    this.depth--;
    return value;
  }
}
