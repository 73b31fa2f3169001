// Cuts typed text into numbers, words and signs, with one spelling for each.
import { fromLatex } from './latex.ts';
import { LIMITS, refuse } from './limits.ts';
import { nameSpelt, piecesOf } from './words.ts';

export interface Token {
  /** In lower case. */
  text: string;
  /** As it was typed: for a part of a word, the whole word. */
  typed: string;
  isSpaced: boolean;
  /** The variable that it stands for, if it is one. */
  name?: string;
}

/** One way to read text in which a comma or a space can mean two things. */
export interface Dialect {
  /** The variables, and for an author the earlier parts too. */
  names?: readonly string[];
  /** Those of the names that are formulas. */
  formulas?: readonly string[];
  /** It is a part's value, or stands in \var. Spaces then part entries only inside square brackets. */
  isAuthors?: boolean;
  /** A comma between digits marks decimals. */
  hasDecimalCommas?: boolean;
  /** Spaces part the entries of a row that has no commas. */
  isSpaced?: boolean;
  /** The length of the vectors i, j and k, if a vector is wanted. */
  dimension?: number;
}

const UNIT =
  /(?<=[\d)\]}>])(\s*(units?|segments?|lines?|pieces?|points?|steps?|pixels?|seconds?|degrees?|radians?|met(re|er)s?|rad|deg|sec|[ckm]?m|px|s)(\^2)?(\s+(per|long)\b|\/(?=[a-z]))?\b)+$/i;

function normalise(typed: string, names: readonly string[]): string {
  if (typed.length > LIMITS.length) refuse(`That is longer than ${LIMITS.length} characters.`);
  const text = fromLatex(typed.trim().replace(/\s*\n\s*/g, /\\(begin|\\)/.test(typed) ? ' ' : ';'))
    .replace(/[⁻⁰¹²³⁴-⁹]+|ᵀ/g, (raised) => `^{${raised}}`)
    .replace(/(\d+ ?)?([¼-¾⅐-⅞])/g, (_, before = '0', fraction: string) => `{${before.trim()}+${fraction}}`)
    .normalize('NFKC')
    .replace(/[−–—‐]/g, '-')
    .replace(/[÷⁄∕]/g, '/')
    .replaceAll('**', '^')
    .replace(/[×·⋅∗]/g, '*')
    .replace(/[⟨〈]/g, '<')
    .replace(/[⟩〉]/g, '>')
    .replace(/[′’]/g, "'")
    .replace(/[≈:]=?/g, '=')
    .replace(/\b(Math|math|np)\.(?=\w)|\b(np\.)?array(?=\()/g, '')
    .replace(/([)\]])\.T\b/g, '$1^T')
    .replace(/log_\{?(10|2)\}?/g, 'log$1')
    .replace(/_\{(\w+)\}/g, '_$1')
    .replace(/\^(°|\{°\})/g, '°')
    .replace(/\s+/g, ' ')
    .replace(/,? and /gi, ', ')
    // "x=8 y=-16" lacks only its comma.
    .replace(/(=[^=,;_']*[\d)\]}]) (?=\p{L}[\w']* ?=)/gu, '$1, ')
    .replace(/\b(\d+) ?deg(rees?)?\b/gi, '$1°')
    .trim()
    .replace(/(?<!\d)\.$|(?<=\.\d+)\.$/, '');
  // An x between two numbers is a times sign, as in 1.5 x 10^-3.
  return names.length > 0 ? text : text.replace(/(?<=\d) ?x ?(?=\d)/gi, '*').replace(UNIT, '');
}

const NUMBER = String.raw`(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?`;
const OTHER = String.raw`log(?:10|2)|\\?\p{L}+|\S`;
/** Not in a run such as 1,2,3, and not in a bare pair such as (3,11), unless that follows a function. */
const COMMA_NUMBER = String.raw`(?<![\d.],?)(?!(?<=(?<![a-z]{2})[(<[][+-]?)\d+,\d+[)>\]])\d+,\d+(?![.,]?\d)(?:e[+-]?\d+)?`;
const THOUSANDS = String.raw`(?<![\d.],?)[1-9]\d{0,2}(?:(?:,\d{3}){2,}(?:\.\d+)?|,\d{3}\.\d+)(?!,?\d)`;

/** Where there are variables, a word may hold digits, as y0 and h_1 do. */
const WORD_WITH_NAMES = String.raw`\\?\p{L}[\p{L}\d_]*`;

export function tokensOf(typed: string, dialect: Dialect): Token[] {
  const { names = [], hasDecimalCommas } = dialect;
  const text = normalise(typed, names);
  if (text === '') refuse('Type an answer first.');
  if (/<=|[≤≥]|\\[lg]eq?\b/.test(text)) refuse('That is an inequality. Give only the answer.');
  const forms = [
    hasDecimalCommas ? [THOUSANDS, COMMA_NUMBER] : [],
    NUMBER,
    names.length > 0 ? WORD_WITH_NAMES : [],
    OTHER,
  ];
  return [...text.matchAll(new RegExp(forms.flat().join('|'), 'giu'))].flatMap(({ 0: word, index }) => {
    const spelt = word.replace('√', 'sqrt').replace('∛', 'cbrt').replaceAll('π', 'pi');
    const pieces = /^\d+,/.test(word)
      ? [/\.|,.*,/.test(word) ? spelt.replaceAll(',', '') : spelt.replace(',', '.')]
      : piecesOf(spelt, dialect);
    return pieces.map((piece, i) => ({
      text: piece.toLowerCase(),
      typed: word,
      isSpaced: i === 0 && text[index - 1] === ' ',
      name: nameSpelt(piece, dialect),
    }));
  });
}
