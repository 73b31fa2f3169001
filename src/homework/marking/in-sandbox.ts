// What runs inside the sandbox beside a student's code. It only gathers results: they are judged outside.
import type { Job, Results } from '../../practice/kinds/code/judge.ts';
import {
  compile,
  functionIn,
  runSteps,
  scopeFor,
  SILENT,
  type Drawn,
} from '../../practice/kinds/code/scope.ts';

/** The engine's versions that may be borrowed, by task. */
export const lent = new Map<string, unknown>();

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
  const defined = functionIn(cell.code, name, scope);
  if (!defined) return { fault: `It defines no function ${name}.` };
  return {
    values: cases
      .map((args) => defined(...args))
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
