// Turns pasted LaTeX into what one would type. A command that is not known stays, to be named as unreadable.
import { LIMITS, refuse } from './limits.ts';

const SPELLINGS: Record<string, string | undefined> = {
  cdot: '*',
  times: '*',
  ast: '*',
  div: '/',
  approx: '=',
  langle: '<',
  rangle: '>',
  lvert: '|',
  rvert: '|',
  lbrack: '[',
  rbrack: ']',
  top: 'T',
  intercal: 'T',
  circ: '°',
  degree: '°',
  prime: "'",
  '\\': ';',
  '%': '%',
  '{': '{',
  '}': '}',
};
const SPACES = /^([,;: ]|q?quad)$/;
const UNSEEN = /^([!()[\]]|left|right|[bB]igg?[lr]?|(display|text)style)$/;
const WRAPPERS = /^(text\w*|math\w+|mbox|operatorname|boldsymbol|bm|vec|hat|boxed)$/;
const NAMES = /^(pi|(arc)?(sin|cos|tan)h?|cot|sec|csc|exp|ln|log)$/;

/** The argument at the start of `text`, which is a group, a command or one character, and what follows it. */
function argumentOf(text: string, command: string): [string, string] {
  const rest = text.trimStart();
  if (rest[0] !== '{') {
    const [single] = /^(\\[a-z]+|[^}])/i.exec(rest) ?? refuse(`Something is missing after “\\${command}”.`);
    return [single, rest.slice(single.length)];
  }
  let depth = 0;
  const end = rest
    .split('')
    .findIndex((sign) => (depth += Number(sign === '{') - Number(sign === '}')) === 0);
  return end < 0 ? refuse('The bracket “{” is never closed.') : [rest.slice(1, end), rest.slice(end + 1)];
}

function withoutCommands(text: string, depth: number): string {
  if (depth > LIMITS.nesting) refuse(`That is nested more than ${LIMITS.nesting} deep.`);
  let [plain, rest] = ['', text];
  for (let found; (found = /\\([a-z]+|.)/is.exec(rest));) {
    const [typed, name] = found;
    plain += rest.slice(0, found.index);
    rest = rest.slice(found.index + typed.length);
    const argument = (): string => {
      const [inside, after] = argumentOf(rest, name);
      rest = after;
      return withoutCommands(inside, depth + 1).trim();
    };
    if (/^[tdc]?frac$/.test(name)) {
      const [top, bottom] = [argument(), argument()];
      // A whole number and then a fraction of whole numbers is a mixed number, as in print.
      const [units] = (/^\d+$/.test(top + bottom) && /(?<![\d.^/_])\d+ ?$/.exec(plain)) || [''];
      if (units.endsWith(' ')) plain += `${top}/${bottom}`;
      else if (units) plain = `${plain.slice(0, -units.length)}{${units}+${top}/${bottom}}`;
      else plain += `{{${top}}/{${bottom}}}`;
    } else if (name === 'sqrt') {
      const [written = '', degree = '2'] = /^\s*\[([^\]]*)\]/.exec(rest) ?? [];
      rest = rest.slice(written.length);
      plain += `{{${argument()}}^{1/{${degree}}}}`;
    } else if (WRAPPERS.test(name)) {
      plain += argument();
    } else if (NAMES.test(name)) {
      plain += name;
    } else if (!UNSEEN.test(name)) {
      plain += SPACES.test(name) ? ' ' : (SPELLINGS[name] ?? typed);
    }
  }
  return plain + rest;
}

export function fromLatex(text: string): string {
  const arranged = text
    .replace(/\\(begin|end)\{(aligned|align\*?|equation\*?)\}|\$|&(?==)/g, '')
    .replace(/\\\\\s*(\[\d+\w\w\])?\s*(?==|\\end)/g, '')
    .replace(/\\\\\[\d+\w\w\]/g, ';')
    .replace(/\\begin\{(array\}\s*\{[^{}]*|([pbB]|small)?matrix)\}/g, '[')
    .replace(/\\end\{(array|([pbB]|small)?matrix)\}/g, ']')
    .replace(/\s*&\s*/g, ', ')
    .replaceAll('{,}', ',')
    .replaceAll('~', ' ');
  return withoutCommands(arranged, 0);
}
