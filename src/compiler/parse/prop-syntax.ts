import { parseExpressionAt } from 'acorn';

/** What is wrong, if the parser stopped inside a prop's braces. What follows such a prop cannot be told from code. */
export function problemInProp(
  { line = 1, column = 1 }: { line?: number; column?: number },
  text: string,
): [line: number, problem: string] | undefined {
  const noticed = text.split('\n', line - 1).reduce((sum, { length }) => sum + length + 1, column - 1);
  const lineAt = (offset: number): number => text.slice(0, offset).split('\n').length;
  for (const { 0: opening, 1: name, index } of [...text.slice(0, noticed).matchAll(/(\w+)=\{/g)].reverse()) {
    try {
      const { end } = parseExpressionAt(text, index + opening.length, { ecmaVersion: 'latest' });
      if (end > noticed)
        return [
          lineAt(end),
          'a tag that takes several lines must end its last line. Put what follows the > on a new line.',
        ];
      if (lineAt(end) === line && !/^\s*\}/.test(text.slice(end)))
        return [line, `the prop ${name} is not valid JavaScript. Check its commas and brackets.`];
    } catch (error) {
      const { pos, message } = error as SyntaxError & { pos: number };
      const power = /-\s*[\w.]+\s*\*\*/.test(text.split('\n')[line - 1])
        ? ' For minus a power, write -(x ** 2).'
        : '';
      if (lineAt(pos) === line)
        return [
          line,
          `the prop ${name} is not valid JavaScript: ${message.replace(/ \(\d+:\d+\)$/, '')}.${power}`,
        ];
    }
  }
  return undefined;
}
