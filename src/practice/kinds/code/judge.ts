// A cell is run in a worker on the page, and in a sandbox by `mark`. Both judge what it gave with `judgeResults`.
import type { JudgeContext } from '../../kind.ts';
import type { FormFields } from '../../progress/record.ts';
import type { AnyTask } from '../../task.ts';
import { allOrNothing, NOT_JUDGED, type Judgement } from '../../verdict.ts';
import { cellOf, type Cell, type CodeSpec, type Step } from './cell.ts';
import { firstDifference, isPlottable } from './compare.ts';
import { namesWanted, stepsFor } from './notebook.ts';
import type { Drawn } from './scope.ts';

/** A cell to run, with the earlier ones that it needs. */
export interface Job {
  cell: Cell;
  steps: Step[];
  /** The lists of arguments for its function. A cell with no signature plots. */
  cases: unknown[][];
}

/** What came of a job: a value for each case, or the lines that were plotted, or why it failed. */
export interface Results {
  values?: unknown[];
  lines?: Drawn['lines'];
  fault?: string;
}

/** `resultAt` gives the student's result for a case. It is not asked again after the first that differs. */
export function judgeResults(
  task: AnyTask,
  cases: unknown[][],
  resultAt: (args: unknown[], index: number) => unknown,
  lines: Drawn['lines'],
): Judgement & { message: string } {
  const isFunction = 'reference' in task;
  const fault = isFunction ? firstDifference(task, cases, resultAt) : task.fault(lines);
  if (fault) return allOrNothing({ state: 'wrong', message: fault });
  const message = isFunction ? `It agrees with the engine on all ${cases.length} inputs.` : '';
  return allOrNothing({ state: 'right', message });
}

export async function judge(
  spec: CodeSpec,
  fields: FormFields,
  { course, earlier, runSafely }: JudgeContext<CodeSpec>,
): Promise<Judgement> {
  if (!spec.task) return NOT_JUDGED;
  const task = await course.tasks.load(spec.task);
  const cases = 'reference' in task ? task.cases() : [];
  // Borrowing serves the later cells. This one is judged by the student's own code.
  const cell = { ...cellOf(spec, fields), borrowed: undefined };
  const steps = stepsFor(
    earlier.map((other) => cellOf(other.spec, other.fields)),
    namesWanted(cell),
  );
  const results: Results = JSON.parse(await runSafely(JSON.stringify({ cell, steps, cases } satisfies Job)));
  if (results.fault !== undefined) return allOrNothing({ state: 'wrong', message: String(results.fault) });
  const lines = (results.lines ?? []).map((line) => line.filter(isPlottable));
  return judgeResults(task, cases, (_, i) => results.values?.[i], lines);
}
