import type { Node } from 'unist';

/** A fault in a lesson file. The message gives the place, the cause and the fix. A warning does not stop the build. */
export class LessonError extends Error {
  override name = 'LessonError';
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly problem: string;
  readonly isWarning: boolean;

  constructor(
    file: string,
    place: number | { line: number; column: number },
    problem: string,
    isWarning = false,
  ) {
    const { line, column } = typeof place === 'number' ? { line: place, column: 1 } : place;
    super(`${file}:${line}:${column}: ${isWarning ? 'warning: ' : ''}${problem}`);
    [this.file, this.line, this.column, this.problem, this.isWarning] = [
      file,
      line,
      column,
      problem,
      isWarning,
    ];
    // The author needs the place in the lesson, not the place in this package.
    this.stack = this.message;
  }
}

/** Stops the work on a node, with a fault at its start or some lines below. */
export type Fail = (node: Node, problem: string, linesBelow?: number) => never;

export const lineOf = (node: Node): number => node.position?.start.line ?? 1;

export const placeOf = (node: Node, linesBelow = 0): { line: number; column: number } => ({
  line: lineOf(node) + linesBelow,
  column: linesBelow > 0 ? 1 : (node.position?.start.column ?? 1),
});

export const failIn =
  (file: string): Fail =>
  (node, problem, linesBelow) => {
    throw new LessonError(file, placeOf(node, linesBelow), problem);
  };

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (const [i, letter] of [...a].entries()) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++)
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(letter !== b[j])));
    row = next;
  }
  return row[b.length];
}

/** " Did you mean …?" if one of the known names is close, or else nothing. */
export function suggestion(typed: string, known: Iterable<string>): string {
  const [best] = [...known]
    .map((name) => ({ name, edits: editDistance(typed.toLowerCase(), name.toLowerCase()) }))
    .sort((a, b) => a.edits - b.edits);
  return best && best.edits <= Math.max(2, typed.length / 4) ? ` Did you mean ${best.name}?` : '';
}
