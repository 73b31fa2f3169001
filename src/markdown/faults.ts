// Gathers every fault, where a throw would stop at the first.
import { SKIP, visit as visitUntilFault } from 'unist-util-visit';
import { LessonError } from './problem.ts';

let gathered: LessonError[] | undefined;

/** Notes a fault and goes on. Outside `gather`, an error stops the work. */
export function note(fault: LessonError): void {
  if (gathered) gathered.push(fault);
  else if (!fault.isWarning) throw fault;
}

/** Runs one step. Its fault is noted, and leaves it without a result. */
export function attempt<T>(step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof LessonError)) throw error;
    note(error);
    return undefined;
  }
}

export function gather(work: () => void): LessonError[] {
  const [outer, own] = [gathered, [] as LessonError[]];
  gathered = own;
  try {
    attempt(work);
  } finally {
    gathered = outer;
  }
  return own;
}

/** Visits a tree, and goes on to the next node after one that has a fault. */
export const visit = ((tree: never, ...rest: ((...place: unknown[]) => unknown)[]) => {
  const visitor = rest.pop();
  const tolerant = (...place: unknown[]): unknown => attempt(() => visitor?.(...place));
  return visitUntilFault(tree, ...([...rest, tolerant] as [never]));
}) as unknown as typeof visitUntilFault;

export { SKIP };

/** By file and then by place, each once. */
export const inOrder = (faults: readonly LessonError[]): LessonError[] =>
  [...new Map(faults.map((fault) => [fault.message, fault])).values()].sort(
    (a, b) => a.file.localeCompare(b.file, 'en', { numeric: true }) || a.line - b.line || a.column - b.column,
  );

/** One error that lists them all. It is at the first one's place. */
export function together(faults: readonly LessonError[]): LessonError {
  const sorted = inOrder(faults);
  const message = sorted.map((fault) => fault.message).join('\n');
  const [{ file, line, column }] = sorted;
  return Object.assign(new LessonError(file, { line, column }, ''), { message, stack: message });
}
