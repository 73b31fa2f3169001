// The TeX of a plot's labels. They may change with a slider, so they are set in the browser, where there is no KaTeX.
import { CurveError } from '../../engine/index.ts';
import { GREEK } from '../display/greek.ts';
import { stacked } from '../display/numbers.ts';
import type { Text } from '../display/text.ts';
import { h, type Child } from '../part.ts';

type Piece =
  | { font: 'words' | 'upright' | 'italic'; text: string }
  | { script: '_' | '^'; of: Piece[] }
  | { top: Piece[]; bottom: Piece[] };

const pairsIn = (list: string): [string, string][] =>
  list.split(' ').map((pair) => [pair.slice(0, -1), pair.slice(-1)]);

/** These get a space on each side. */
const OPERATORS = new Map(
  pairsIn('cdot· times× pm± mp∓ le≤ leq≤ ge≥ geq≥ ne≠ neq≠ approx≈ sim∼ propto∝ to→ in∈ mapsto↦'),
);
const SIGNS = new Map([
  ...pairsIn(
    'infty∞ partial∂ nabla∇ ellℓ prime′ circ∘ sum∑ int∫ prod∏ dots… ldots… cdots⋯ langle⟨ rangle⟩ lvert| rvert| vert| mid| lVert‖ rVert‖ |‖ {{ }} %% lfloor⌊ rfloor⌋ lceil⌈ rceil⌉',
  ),
  ...[',', ';', ':', ' ', 'quad', 'qquad'].map((name): [string, string] => [name, '\u2009']),
]);
const ACCENTS = new Map(pairsIn('hat\u0302 tilde\u0303 bar\u0304 dot\u0307 ddot\u0308 vec\u20d7'));
const FUNCTIONS = /^((arc)?(sin|cos|tan)h?|cot|sec|csc|exp|ln|log|min|max|lim|det)$/;
const UNSEEN = /^(left|right|[bB]igg?[lr]?|displaystyle|!)$/;

const upright = (text: string): Piece => ({ font: 'upright', text });
const inBrackets = (pieces: Piece[]): Piece[] =>
  pieces.length > 1 ? [upright('('), ...pieces, upright(')')] : pieces;

class Reader {
  private readonly tokens: string[];

  constructor(tex: string) {
    this.tokens = tex.match(/\\(?:text\w*|mathrm|operatorname)\{[^{}]*\}|\\[a-zA-Z]+|\\.|'+|\S/gu) ?? [];
  }

  /** Up to the end of the present group. */
  group(): Piece[] {
    const pieces: Piece[] = [];
    while (this.tokens.length > 0 && this.tokens[0] !== '}') pieces.push(...this.next(pieces.at(-1)));
    this.tokens.shift();
    return pieces;
  }

  private next(before?: Piece): Piece[] {
    const token = this.tokens.shift() ?? '';
    if (token === '{') return this.group();
    if (token === '_' || token === '^') return [{ script: token, of: this.next() }];
    if (token[0] === "'") return [{ script: '^', of: [upright('′'.repeat(token.length))] }];
    if (token[0] === '\\') return this.command(token.slice(1));
    if (/\p{L}/u.test(token)) return [{ font: 'italic', text: token }];
    const sign = token.replace('-', '−');
    const followsValue = before && !('text' in before && /[([=,\u2009]$/.test(before.text));
    return [
      upright(/[+−=<>]/.test(sign) && followsValue ? `\u2009${sign}\u2009` : sign.replace(',', ',\u2009')),
    ];
  }

  private command(name: string): Piece[] {
    const [words, greek] = [/\{(.*)\}/.exec(name)?.[1], GREEK.get(name.replace(/^var/, ''))];
    if (words !== undefined) return [upright(words.replaceAll(' ', '\u00a0'))];
    if (greek) return [{ font: /[α-ω]/.test(greek) ? 'italic' : 'upright', text: greek }];
    if (OPERATORS.has(name)) return [upright(`\u2009${OPERATORS.get(name)}\u2009`)];
    if (SIGNS.has(name)) return [upright(SIGNS.get(name) ?? '')];
    if (FUNCTIONS.test(name))
      return [upright(`${name}${/^([(_^]|\\left)$/.test(this.tokens[0]) ? '' : '\u2009'}`)];
    if (UNSEEN.test(name)) return [];
    if (/^[tdc]?frac$/.test(name)) return [{ top: this.next(), bottom: this.next() }];
    if (name === 'sqrt' && this.tokens[0] !== '[') return [upright('√'), ...inBrackets(this.next())];
    if (/^(math(bf|it|cal)|boldsymbol)$/.test(name)) return this.next();
    if (ACCENTS.has(name))
      return this.next().map((piece) =>
        'text' in piece ? { ...piece, text: piece.text + ACCENTS.get(name) } : piece,
      );
    throw new CurveError(
      'a label',
      `cannot hold \\${name}. Type the sign itself, or put the formula in the caption`,
    );
  }
}

function piecesOf(label: string): Piece[] {
  return label
    .split('$')
    .flatMap((text, i): Piece[] => (i % 2 ? new Reader(text).group() : [{ font: 'words', text }]));
}

const shown = (pieces: Piece[]): Child =>
  pieces.map((piece) => {
    if ('top' in piece) return stacked(shown(piece.top), shown(piece.bottom));
    if ('script' in piece) return h(piece.script === '^' ? 'sup' : 'sub', {}, shown(piece.of));
    return piece.font === 'words' ? piece.text : h('span', { class: piece.font }, piece.text);
  });

/** A label with its fractions stacked, for the legend and the axes. */
export const labelPart = (label: string): Child => shown(piecesOf(label));

/** Inside a script, the kit's text has one level and one font. */
const flat = (pieces: Piece[], isScript: boolean): string =>
  pieces
    .map((piece) => {
      if ('top' in piece)
        return flat([...inBrackets(piece.top), upright('/'), ...inBrackets(piece.bottom)], isScript);
      if ('script' in piece)
        return isScript ? flat(inBrackets(piece.of), true) : `$${piece.script}{${flat(piece.of, true)}}$`;
      if (isScript) return piece.text.replace(/[{}\u2009]/g, '');
      return piece.font === 'words' || /[a-z]{2}/i.test(piece.text) ? piece.text : `$${piece.text}$`;
    })
    .join('');

/** A label on one line, for a point, a slider or a screen reader. */
export const labelText = (label: string): Text => flat(piecesOf(label), false).replaceAll('$$', '');
