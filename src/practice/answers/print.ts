// Sets an expression as a person would write it, with only the brackets that it needs.
import type { Expression } from './expression.ts';

/** How each construction is written, in TeX or on the page. */
export interface Notation<T> {
  /** Digits and signs. */
  plain(text: string): T;
  name(name: string): T;
  /** The name of a function. */
  word(name: string): T;
  join(...pieces: T[]): T;
  fraction(top: T, bottom: T): T;
  power(base: T, exponent: T): T;
  root(of: T): T;
  brackets(of: T, open: string, close: string): T;
}

function bare(node: Expression): Expression {
  if (node.type === 'working') return bare(node.last);
  return node.type === 'bracket' ? bare(node.of) : node;
}

/** The piece that is set first. */
function startOf(node: Expression): Expression {
  const inner = bare(node);
  return inner.type === 'product' || inner.type === 'beside' || inner.type === 'power'
    ? startOf(inner.left)
    : inner;
}

const isNumeral = (node: Expression): boolean => node.type === 'constant' && /^[\d.]/.test(node.text);

export function print<T>(expression: Expression, notation: Notation<T>): T {
  const { plain, join, brackets } = notation;
  const set = (node: Expression): T => print(node, notation);
  /** In brackets if it is of one of these types. */
  const held = (node: Expression, ...types: Expression['type'][]): T =>
    types.includes(bare(node).type) ? brackets(set(node), '(', ')') : set(node);
  const node = bare(expression);
  switch (node.type) {
    case 'constant':
      return /^\p{L}/u.test(node.text) ? notation.name(node.text) : plain(node.text);
    case 'name': {
      const name = join(notation.name(node.name), plain('′'.repeat(node.primes ?? 0)));
      return node.inputs ? join(name, brackets(set(node.inputs), '(', ')')) : name;
    }
    case 'sum': {
      // The minus of "a - 2b" belongs to the first factor of the second term.
      const unsigned = withoutMinus(node.right);
      return join(
        set(node.left),
        plain(unsigned ? ' − ' : ' + '),
        held(unsigned ?? node.right, 'sum', 'negative'),
      );
    }
    case 'product':
    case 'beside': {
      const first = startOf(node.right);
      const needsDot = isNumeral(first) || first.type === 'quotient' || first.type === 'negative';
      return join(held(node.left, 'sum'), plain(needsDot ? '·' : ''), held(node.right, 'sum', 'negative'));
    }
    case 'quotient':
      return notation.fraction(set(node.left), set(node.right));
    case 'power':
      return notation.power(
        held(node.left, 'sum', 'negative', 'product', 'beside', 'quotient', 'power', 'call'),
        set(node.right),
      );
    case 'index':
      return join(set(node.left), brackets(set(node.right), '[', ']'));
    case 'negative':
      return join(plain('−'), held(node.of, 'sum', 'negative'));
    case 'transpose':
      return notation.power(set(node.of), plain('T'));
    case 'call':
      if (node.name === 'sqrt') return notation.root(set(node.of));
      if (node.name === 'abs') return brackets(set(node.of), '|', '|');
      return join(notation.word(node.name), brackets(set(node.of), '(', ')'));
    default:
      return join(
        ...('items' in node ? node.items : []).flatMap((item, i) => [plain(i > 0 ? ', ' : ''), set(item)]),
      );
  }
}

function withoutMinus(node: Expression): Expression | undefined {
  if (node.type === 'negative') return node.of;
  if (node.type !== 'product' && node.type !== 'beside' && node.type !== 'quotient') return undefined;
  const left = withoutMinus(node.left);
  return left && { ...node, left };
}

/** "theta_1" and "y0" as a letter or a word, and what is set below it. */
export function splitName(name: string): [stem: string, index: string] {
  const [, stem = name, index = ''] = /^(.+?)_(.+)$/.exec(name) ?? /^(\D+)(\d+)$/.exec(name) ?? [];
  return [stem, index];
}
