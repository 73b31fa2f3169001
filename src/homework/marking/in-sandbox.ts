// What runs inside the sandbox beside a student's code. It only gathers results: they are judged outside.
import {
  compile,
  functionIn,
  runSteps,
  scopeFor,
  SILENT,
  type Cell,
  type Drawn,
  type Step,
} from '../../practice/code/scope.ts';

export interface Job {
  cell: Cell;
  steps: Step[];
  /** The lists of arguments for its function. A cell with no signature plots. */
  cases: unknown[][];
}

/** The engine's versions that may be borrowed, by task. */
export const lent = new Map<string, unknown>();

export interface Results {
  values?: unknown[];
  lines?: Drawn['lines'];
  fault?: string;
}

const { stringify } = JSON;

function resultsOf({ cell, steps, cases }: Job): Results {
  const drawn: Drawn = { lines: [], dots: [] };
  const scope = scopeFor(
    cell,
    runSteps(steps, (task) => lent.get(task)),
    drawn,
    SILENT,
  );
  const name = cell.signature?.split('(')[0];
  if (!name) {
    compile(cell.code, scope, 'undefined')();
    return { lines: drawn.lines };
  }
  const own = functionIn(cell.code, name, scope);
  if (!own) return { fault: `It defines no function ${name}.` };
  return {
    values: cases
      .map((args) => own(...args))
      .map((value) => (value instanceof Float64Array ? [...value] : value)),
  };
}

export function run(job: Job): string {
  try {
    return stringify(resultsOf(job));
  } catch (error) {
    return stringify({ fault: String(error).slice(0, 300) });
  }
}
