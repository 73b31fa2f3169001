// A rewrite may join lines and add some. It says so with these two marks, so that faults keep their true lines.

/** Stands for a line end of the source that is left out. */
export const DROPPED = '\ufdd0';
/** A line end that the source does not have. */
export const ADDED = '\r';

/** What is left of some text when it is taken out. */
export const dropped = (text: string): string => text.replace(/[^\n\ufdd0]/g, '').replaceAll('\n', DROPPED);

export interface Rewritten {
  source: string;
  /** For each line, the line of the file that it came from, both counted from 1. Nothing, if no line moved. */
  origins?: number[];
}

export function settle(text: string): Rewritten {
  if (!/[\r\ufdd0]/.test(text)) return { source: text };
  const origins = [0, 1];
  let line = 1;
  for (const [mark] of text.matchAll(/[\n\r\ufdd0]/g)) {
    if (mark !== ADDED) line++;
    if (mark !== DROPPED) origins.push(line);
  }
  return { source: text.replaceAll(DROPPED, '').replaceAll(ADDED, '\n'), origins };
}

/** Swaps code, maths and tags for placeholders, so that the rewrites of prose leave them alone. */
export class Placeholders {
  private readonly kept: string[] = [];

  hide(text: string): string {
    return `\ufdd1${this.kept.push(this.show(text)) - 1}\ufdd2`;
  }

  show(text: string): string {
    return text.replace(/\ufdd1(\d+)\ufdd2/g, (_, index: string) => this.kept[Number(index)]);
  }
}

/** Takes off the indentation that all lines but the first share. */
export function dedent(text: string): string {
  const depth = Math.min(...[...text.matchAll(/[\n\r]([ \t]*)\S/g)].map(([, space]) => space.length));
  return depth === Infinity ? text : text.replace(new RegExp(`([\\n\\r])[ \\t]{0,${depth}}`, 'g'), '$1');
}
