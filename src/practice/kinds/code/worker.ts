import tasks from 'virtual:splinebook/tasks';
import type { Calls } from '../../../kit/figure.ts';
import type { Task } from '../../task.ts';
import type { Cell, Step } from './cell.ts';
import { written } from './compare.ts';
import { allFunctions, namesWanted, stepsFor } from './notebook.ts';
import { runCell, type Outcome } from './run.ts';
import { runSteps, type Scope } from './scope.ts';

/** With no `cell`, the worker stays, and answers a figure's calls to the functions of the `earlier` ones. */
export interface Request {
  earlier: Cell[];
  cell?: Cell;
  /** Left out where the page must not judge. */
  task?: string;
}

export type Reply =
  { started: true } | { printed: string } | { outcome: Outcome } | { results?: string } | { fault: string };

/** Longer results would hold the page up while it read them. */
const LONGEST_RESULTS = 1e6;

/** The sandbox is what makes these fail. Removing them makes them fail at once, with a plain message. */
const WAYS_OUT = [
  ...['fetch', 'XMLHttpRequest', 'WebSocket', 'WebTransport', 'EventSource', 'importScripts'],
  ...['caches', 'indexedDB', 'navigator', 'BroadcastChannel', 'Worker'],
];
for (let owner: object | null = self; owner; owner = Object.getPrototypeOf(owner))
  for (const name of WAYS_OUT) Reflect.deleteProperty(owner, name);
self.postMessage = (): void => {};

function answer(steps: [Step, Scope][], [name, lists]: Calls): Reply {
  const defined = steps.findLast(([{ isStarter }, given]) => !isStarter && name in given)?.[1][name];
  if (typeof defined !== 'function') return {};
  try {
    const results = JSON.stringify(lists.map((args) => defined(...structuredClone(args))));
    return results.length > LONGEST_RESULTS ? { fault: `${name} gives back too much.` } : { results };
  } catch (error) {
    return { fault: `${name} fails with ${written(error)}` };
  }
}

// The port stays in this function, so the student's code cannot flood the page through it.
self.addEventListener(
  'message',
  async ({ data: { earlier, cell, task }, ports: [port] }: MessageEvent<Request>) => {
    const reply = (message: Reply): void => port.postMessage(message);
    const all = new Map(await tasks.all());
    reply({ started: true });
    const steps = runSteps(
      stepsFor(earlier, cell ? namesWanted(cell) : allFunctions(earlier)),
      (name) => (all.get(name) as Task).reference,
    );
    if (!cell) {
      port.onmessage = ({ data }: MessageEvent<Calls>): void => reply(answer(steps, data));
      return reply({});
    }
    const { code, signature, hasVectors } = cell;
    const chosen = all.get(task ?? '') ?? (signature ? { signature, hasVectors } : undefined);
    reply({ outcome: runCell(code, chosen, (printed) => reply({ printed }), steps) });
  },
);
