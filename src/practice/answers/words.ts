// Which variables and functions a run of letters stands for.
import { GREEK } from '../../kit/display/greek.ts';
import { CONSTANTS, FUNCTIONS } from './real.ts';

export const LONGEST_PIECE = 40;

interface Names {
  names?: readonly string[];
  isAuthors?: boolean;
}

/** h_0 is h0, and θ and \theta are theta. */
const keyOf = (name: string): string =>
  name
    .replace(/^\\var(?=epsilon|phi|theta)|[\\_]/g, '')
    .replace(/[α-ωΑ-Ω]/g, (letter) => [...GREEK].find(([, sign]) => sign === letter)?.[0] ?? letter);

/** The variable that is meant. For a student, capitals matter only where two variables differ by them. */
export function nameSpelt(piece: string, { names = [], isAuthors }: Names): string | undefined {
  const alike = names.filter((name) => keyOf(name).toLowerCase() === keyOf(piece).toLowerCase());
  return alike.length > 1 || isAuthors ? alike.find((name) => keyOf(name) === keyOf(piece)) : alike[0];
}

/** The known pieces that a word is made of, longest first, as "Mhsqrt2" is. A word that is anything else stays whole. */
export function piecesOf(word: string, known: Names): string[] {
  const { names = [] } = known;
  if (!/^\\?\p{L}/u.test(word)) return [word];
  // Without variables, "e" inside a word is part of some other word.
  const isKnown = (piece: string): boolean =>
    nameSpelt(piece, known) !== undefined ||
    FUNCTIONS.has(piece.toLowerCase()) ||
    (names.length > 0 ? CONSTANTS.has(piece.toLowerCase()) || /^\d+$/.test(piece) : /^pi$/i.test(piece));
  // For each place in the word, from its end: the pieces of what follows, if it has any.
  const rests: (string[] | undefined)[] = [];
  rests[word.length] = [];
  for (let start = word.length - 1; start >= 0; start--)
    for (let end = Math.min(word.length, start + LONGEST_PIECE); end > start && !rests[start]; end--) {
      const [piece, rest] = [word.slice(start, end), rests[end]];
      if (rest && isKnown(piece)) rests[start] = [piece, ...rest];
    }
  return rests[0] ?? [word];
}
