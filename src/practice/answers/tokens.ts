// Cuts typed text into numbers, words and signs, with one spelling for each.
import { fromLatex } from './latex.ts';
import { LIMITS, refuse } from './limits.ts';
import { CONSTANTS, FUNCTIONS } from './real.ts';

export interface Token {
  /** In lower case. */
  text: string;
  /** As it was typed: for a part of a word, the whole word. */
  typed: string;
  isSpaced: boolean;
}

/** One way to read text in which a comma or a space can mean two things. */
export interface Dialect {
  /** The letter of a polynomial. */
  variable?: string;
  /** A comma between digits marks decimals. */
  hasDecimalCommas?: boolean;
  /** Spaces part the entries of a row that has no commas. */
  isSpaced?: boolean;
  /** The length of the vectors i, j and k, if a vector is wanted. */
  dimension?: number;
}

const UNIT =
  /(?<=[\d)\]}>])(\s*(units?|segments?|lines?|pieces?|points?|steps?|pixels?|seconds?|degrees?|radians?|met(re|er)s?|rad|deg|sec|[ckm]?m|px|s)(\^2)?(\s+(per|long)\b|\/(?=[a-z]))?\b)+$/i;

function normalise(typed: string, variable?: string): string {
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
    .replace(/\^(°|\{°\})/g, '°')
    .replace(/\s+/g, ' ')
    .replace(/,? and /gi, ', ')
    // "x=8 y=-16" lacks only its comma.
    .replace(/(=[^=,;_']*[\d)\]}]) (?=\p{L}[\w']* ?=)/gu, '$1, ')
    .replace(/\b(\d+) ?deg(rees?)?\b/gi, '$1°')
    .trim()
    .replace(/(?<!\d)\.$|(?<=\.\d+)\.$/, '');
  return variable ? text : text.replace(UNIT, '');
}

const NUMBER = String.raw`(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?`;
const OTHER = String.raw`log(?:10|2)|\\?\p{L}+|\S`;
/** Not in a run such as 1,2,3, and not in a bare pair such as (3,11), unless that follows a function. */
const COMMA_NUMBER = String.raw`(?<![\d.],?)(?!(?<=(?<![a-z]{2})[(<[][+-]?)\d+,\d+[)>\]])\d+,\d+(?![.,]?\d)(?:e[+-]?\d+)?`;
const THOUSANDS = String.raw`(?<![\d.],?)[1-9]\d{0,2}(?:(?:,\d{3}){2,}(?:\.\d+)?|,\d{3}\.\d+)(?!,?\d)`;

/** The known names that a word is made of, as "2tsqrt" is. A word that is anything else stays whole. */
function namesIn(word: string, variable = ''): string[] {
  const names = [...FUNCTIONS.keys(), 'pi', variable].filter(Boolean).sort((a, b) => b.length - a.length);
  if (CONSTANTS.has(word)) return [word];
  const found: string[] = [];
  for (let rest = word; rest; rest = rest.slice(found[found.length - 1].length)) {
    const name = names.find((candidate) => rest.startsWith(candidate));
    if (!name) return [word];
    found.push(name);
  }
  return found;
}

export function tokensOf(typed: string, { variable, hasDecimalCommas }: Dialect): Token[] {
  const text = normalise(typed, variable);
  if (text === '') refuse('Type an answer first.');
  const forms = hasDecimalCommas ? [THOUSANDS, COMMA_NUMBER, NUMBER, OTHER] : [NUMBER, OTHER];
  return [...text.matchAll(new RegExp(forms.join('|'), 'giu'))].flatMap(({ 0: word, index }) => {
    const spelt = word.toLowerCase().replace('√', 'sqrt').replace('∛', 'cbrt').replaceAll('π', 'pi');
    const parts = /^\d+,/.test(word)
      ? [/\.|,.*,/.test(word) ? spelt.replaceAll(',', '') : spelt.replace(',', '.')]
      : namesIn(spelt, variable?.toLowerCase());
    return parts.map((part, i) => ({
      text: part,
      typed: word,
      isSpaced: i === 0 && text[index - 1] === ' ',
    }));
  });
}
