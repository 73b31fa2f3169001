// What is wrong with a lesson. Each pass is handed a `Faults`, adds to it and goes on, so that all are listed at once.
import type { Node } from 'unist';
import { visit } from 'unist-util-visit';

export interface Place {
  line: number;
  column: number;
}

/** The message gives the place, the cause and the fix. A warning does not stop the build. */
export class Fault extends Error {
  override name = 'LessonError';
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly problem: string;
  readonly isWarning: boolean;

  constructor(file: string, place: number | Place, problem: string, isWarning = false) {
    const { line, column } = typeof place === 'number' ? { line: place, column: 1 } : place;
    super(`${file}:${line}:${column}: ${isWarning ? 'warning: ' : ''}${problem}`);
    this.file = file;
    this.line = line;
    this.column = column;
    this.problem = problem;
    this.isWarning = isWarning;
    // The author needs the place in the lesson, not the place in this package.
    this.stack = this.message;
  }
}

export const lineOf = (node: Node): number => node.position?.start.line ?? 1;

export const placeOf = (node: Node, linesBelow = 0): Place => ({
  line: lineOf(node) + linesBelow,
  column: linesBelow > 0 ? 1 : (node.position?.start.column ?? 1),
});

/** The faults that have been found in one file. */
export class Faults {
  readonly file: string;
  readonly list: Fault[];

  /** Faults of several files can share one `list`. */
  constructor(file: string, list: Fault[] = []) {
    this.file = file;
    this.list = list;
  }

  add(place: number | Place, problem: string): void {
    this.list.push(new Fault(this.file, place, problem));
  }

  warn(place: number | Place, problem: string): void {
    this.list.push(new Fault(this.file, place, problem, true));
  }

  /** Gives up the present step, with a fault at the start of a node or some lines below it. */
  fail(node: Node, problem: string, linesBelow?: number): never {
    throw new Fault(this.file, placeOf(node, linesBelow), problem);
  }

  /** Runs one step. If it fails, its fault is added and it has no result. */
  attempt<T>(step: () => T): T | undefined {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      this.list.push(error);
      return undefined;
    }
  }

  /** Visits a tree as unist's `visit` does, with each node as a step that may fail. */
  readonly visit = ((tree: never, ...rest: ((...place: unknown[]) => unknown)[]) => {
    const visitor = rest.pop();
    const step = (...place: unknown[]): unknown => this.attempt(() => visitor?.(...place));
    return visit(tree, ...([...rest, step] as [never]));
  }) as unknown as typeof visit;
}

export const errorsIn = (faults: readonly Fault[]): Fault[] => faults.filter(({ isWarning }) => !isWarning);

/** By file and then by place, each once. */
export const inOrder = (faults: readonly Fault[]): Fault[] =>
  [...new Map(faults.map((fault) => [fault.message, fault])).values()].sort(
    (a, b) => a.file.localeCompare(b.file, 'en', { numeric: true }) || a.line - b.line || a.column - b.column,
  );

/** One error that lists them all. It is at the first one's place. */
export function together(faults: readonly Fault[]): Fault {
  const sorted = inOrder(faults);
  const message = sorted.map((fault) => fault.message).join('\n');
  const [{ file, line, column }] = sorted;
  return Object.assign(new Fault(file, { line, column }, ''), { message, stack: message });
}
