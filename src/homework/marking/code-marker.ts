// Marks a code cell: it runs in the sandbox with the student's earlier cells, and is judged out here.
import tasks from 'virtual:splinebook/tasks';
import { firstDifference, isPlottable } from '../../practice/code/compare.ts';
import { namesWanted, stepsFor } from '../../practice/code/notebook.ts';
import type { Cell } from '../../practice/code/scope.ts';
import type { Fields } from '../hand-in.ts';
import type { Job, Results } from './in-sandbox.ts';
import { BLANK, verdict, type Marker, type Question, type Tools } from './types.ts';

export async function cell(question: Question, { runSafely, cellScript, questions }: Tools): Promise<Marker> {
  const all = new Map(await tasks.all());
  const task = await tasks.load(String(question.props.task));
  const cases = 'reference' in task ? task.cases() : [];
  const earlier = questions.slice(0, questions.indexOf(question)).filter(({ kind }) => kind === 'CodeCell');

  function cellOf({ props }: Question, { code = String(props.code ?? ''), borrowed }: Fields = {}): Cell {
    const own = all.get(String(props.task));
    if (!own || !('reference' in own)) return { code };
    const lent = props.borrow && borrowed ? String(props.task) : undefined;
    return {
      code,
      signature: own.signature,
      hasVectors: own.hasVectors,
      borrowed: lent,
      isStarter: !lent && code === props.code,
    };
  }

  async function faultIn(job: string): Promise<string | undefined> {
    const ran = await runSafely(`${cellScript};cell.run(${job})`);
    if ('fault' in ran) return ran.fault;
    const { fault, values, lines }: Results = JSON.parse(ran.value);
    if (fault !== undefined) return String(fault);
    if ('reference' in task) return firstDifference(task, cases, (_, i) => values?.[i]);
    return task.fault((lines ?? []).map((line) => line.filter(isPlottable))) || undefined;
  }

  const known = new Map<string, string | undefined>();
  return async (fields, { answers }) => {
    const own = { ...cellOf(question, fields), borrowed: undefined };
    if (own.code.trim() === '' || own.code === question.props.code) return BLANK;
    const steps = stepsFor(
      earlier.map((other) => cellOf(other, answers.get(other.id))),
      namesWanted(own),
    );
    const job = JSON.stringify({ cell: own, steps, cases } satisfies Job);
    if (!known.has(job)) known.set(job, await faultIn(job));
    return verdict(own.code, known.get(job));
  };
}
