// Reads a typed number or polynomial. The text is parsed, and never run.
import {
  addPolynomials,
  exact,
  Fraction,
  isZero,
  multiplyPolynomials,
  trimPolynomial,
} from '../../engine/index.ts';

/** Input that was not understood. It is explained, and never marked wrong. */
export class Unreadable extends Error {}

export const LIMITS = { length: 400, nesting: 12, exponent: 12, degree: 24, digits: 120 };

export interface Reading {
  /** Highest power first. A number is a list of one. */
  coefficients: Fraction[];
  /** It was typed with a decimal point, so it may be rounded. */
  isDecimal: boolean;
}

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const TOKEN = /\d+ \d+ ?\/ ?\d+(?![\d.])|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|\S/gu;

/** One spelling for each sign. A name and an equals sign in front, as in "Q(t) = …", are dropped. */
export function normalise(typed: string): string {
  if (typed.length > LIMITS.length) throw new Unreadable(`That is longer than ${LIMITS.length} characters.`);
  return typed
    .replace(/^\s*\p{L}[^=+]{0,12}=/u, '')
    .replace(
      /[⁰¹²³⁴-⁹]+/g,
      (raised) => `^${[...raised].map((digit) => SUPERSCRIPTS.indexOf(digit)).join('')}`,
    )
    .replace(/[¼-¾⅐-⅞]/g, (fraction) => ` ${fraction}`)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[−–—‐]/g, '-')
    .replace(/[÷⁄∕]/g, '/')
    .replaceAll('**', '^')
    .replace(/[×·⋅∗]/g, '*')
    .replace(/\s+/g, ' ')
    .trim();
}

function literal(token: string): Fraction {
  const [whole, part] = token.split(/(?<=\d) (?=\d)/);
  if (part !== undefined) {
    const [top, bottom] = part.split('/').map(BigInt);
    if (bottom === 0n) throw new Unreadable('That divides by zero.');
    return new Fraction(top, bottom).add(BigInt(whole));
  }
  const [mantissa, exponent = '0'] = token.split('e');
  if (Math.abs(Number(exponent)) > 30) throw new Unreadable(`The exponent in ${token} is too large.`);
  const [before, after = ''] = mantissa.split('.');
  return new Fraction(BigInt(before + after)).mul(exact(10).pow(Number(exponent) - after.length));
}

function product(a: Fraction[], b: Fraction[]): Fraction[] {
  if (a.length + b.length - 2 > LIMITS.degree) throw new Unreadable(`The degree is above ${LIMITS.degree}.`);
  const result = trimPolynomial(multiplyPolynomials(a, b));
  if (result.some(({ n, d }) => `${n}${d}`.length > LIMITS.digits))
    throw new Unreadable('Those numbers are too large.');
  return result;
}

/** Recursive descent: a sum of products of signed powers of atoms. */
class Parser {
  private readonly tokens: string[];
  private readonly variable?: string;
  private place = 0;
  private depth = 0;

  constructor(text: string, variable?: string) {
    this.tokens = text.match(TOKEN) ?? [];
    this.variable = variable?.toLowerCase();
  }

  whole(): Fraction[] {
    const value = this.sum();
    if (this.place < this.tokens.length) this.refuse();
    return value;
  }

  private take(...signs: string[]): string | undefined {
    return signs.includes(this.tokens[this.place]) ? this.tokens[this.place++] : undefined;
  }

  private refuse(): never {
    const token = this.tokens[this.place];
    if (token === undefined) throw new Unreadable(`Something is missing after “${this.tokens.at(-1)}”.`);
    if (/^\p{L}/u.test(token)) {
      throw new Unreadable(
        `“${token}” was not understood. ${this.variable ? `The only letter here is ${this.variable}.` : 'Give a number, such as 3/4 or 0.75.'}`,
      );
    }
    const after = this.place > 0 ? ` after “${this.tokens[this.place - 1]}”` : '';
    throw new Unreadable(`“${token}”${after} was not understood.`);
  }

  private sum(): Fraction[] {
    let total = this.term();
    while (['+', '-'].includes(this.tokens[this.place]))
      total = trimPolynomial(addPolynomials(total, this.term()));
    return total;
  }

  private term(): Fraction[] {
    let value = this.signed();
    for (;;) {
      if (this.take('/')) {
        const [divisor, ...rest] = this.signed();
        if (rest.length > 0) throw new Unreadable(`Dividing by ${this.variable} does not give a polynomial.`);
        if (isZero(divisor)) throw new Unreadable('That divides by zero.');
        value = product(value, [divisor.inverse()]);
      } else if (this.take('*') || ['(', '[', '{', this.variable ?? '('].includes(this.tokens[this.place])) {
        value = product(value, this.signed());
      } else {
        return value;
      }
    }
  }

  private signed(): Fraction[] {
    let sign = 1;
    for (let token; (token = this.take('+', '-'));) if (token === '-') sign = -sign;
    const base = this.atom();
    if (!this.take('^')) return product(base, [exact(sign)]);
    const [exponent, ...rest] = this.nested(() => this.signed());
    if (rest.length > 0 || exponent.d !== 1n || exponent.s < 0n || exponent.n > LIMITS.exponent) {
      throw new Unreadable(`A power must be a whole number from 0 to ${LIMITS.exponent}.`);
    }
    return new Array<Fraction[]>(Number(exponent.n)).fill(base).reduce(product, [exact(sign)]);
  }

  private atom(): Fraction[] {
    const open = this.take('(', '[', '{');
    if (open) {
      const inside = this.nested(() => this.sum());
      if (this.place === this.tokens.length) throw new Unreadable(`The bracket “${open}” is never closed.`);
      return this.take(')]}'['([{'.indexOf(open)]) ? inside : this.refuse();
    }
    if (this.variable && this.take(this.variable)) return [exact(1), exact(0)];
    return /^\.?\d/.test(this.tokens[this.place] ?? '')
      ? [literal(this.tokens[this.place++])]
      : this.refuse();
  }

  private nested(read: () => Fraction[]): Fraction[] {
    if (++this.depth > LIMITS.nesting)
      throw new Unreadable(`That is nested more than ${LIMITS.nesting} deep.`);
    const value = read();
    this.depth--;
    return value;
  }
}

/** Reads a polynomial in `variable`, or without one a number. A comma between digits is a decimal point. */
export function readExpression(typed: string, variable?: string): Reading {
  const text = normalise(typed).replace(/(?<=\d),(?=\d)/g, '.');
  if (text === '') throw new Unreadable('Type an answer first.');
  return { coefficients: new Parser(text, variable).whole(), isDecimal: /\.|\de/.test(text) };
}
