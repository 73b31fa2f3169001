// Runs a student's code. Only the worker imports this, so the code never touches the page.
import { parse } from 'acorn';
import * as engine from '../../engine/index.ts';
import type { State } from '../verdict.ts';
import { TASKS, type Task, type TaskName } from './tasks.ts';

type Line = engine.Point[];

export interface Outcome {
  state: State;
  message: string;
  /** The student's lines, and the engine's. */
  lines: Line[];
  reference: Line[];
  dots: engine.Point[];
  isGraph?: boolean;
}

const MOST = { lines: 100, characters: 400, plotted: 20_000 };
const TOLERANCE = 1e-9;

function written(value: unknown, depth = 0): string {
  if (typeof value === 'number') return String(Number(value.toPrecision(10)));
  if (value instanceof engine.Fraction) return value.toFraction();
  if (typeof value !== 'object' || value === null || value instanceof Error)
    return String(value).slice(0, MOST.characters);
  if (depth > 2) return '…';
  const isList = Array.isArray(value) || ArrayBuffer.isView(value);
  const entries = isList ? [...(value as unknown[]).slice(0, 21).entries()] : Object.entries(value);
  const items = entries
    .slice(0, 20)
    .map(([key, item]) => (isList ? '' : `${key}: `) + written(item, depth + 1));
  if (entries.length > 20) items.push('…');
  return isList ? `[${items.join(', ')}]` : `{ ${items.join(', ')} }`;
}

/** A console that stops passing lines on once there are too many. */
function limitedConsole(print: (line: string) => void): object {
  let printed = 0;
  const log = (...values: unknown[]): void => {
    if (++printed <= MOST.lines)
      print(
        values
          .slice(0, 20)
          .map((value) => written(value))
          .join(' ')
          .slice(0, MOST.characters),
      );
    else if (printed === MOST.lines + 1) print(`… Output is cut after ${MOST.lines} lines.`);
  };
  return new Proxy({}, { get: () => log });
}

/** The engine's names are outside the student's function, so the student may declare the same ones. */
function compile(code: string, scope: Record<string, unknown>, result: string): () => unknown {
  const body = `return function () { 'use strict'; ${code}\n;return ${result}; };\n//# sourceURL=cell.js`;
  // eslint-disable-next-line no-new-func -- running the student's own code is the point of a cell
  return new Function(...Object.keys(scope), body)(...Object.values(scope));
}

const stackLine = (error: unknown): number =>
  Number(/cell\.js:(\d+)/.exec(error instanceof Error ? (error.stack ?? '') : '')?.[1]);

function describeError(error: unknown): string {
  // Browsers put different numbers of lines in front of a function's body, so measure where line 1 falls.
  const line = stackLine(error) - stackLine(compile('', {}, 'new Error()')()) + 2;
  return `${line > 0 ? `Line ${line}: ` : ''}${written(error)}`;
}

function syntaxFault(code: string): string | undefined {
  try {
    parse(`'use strict'; ${code}`, { ecmaVersion: 'latest' });
    return undefined;
  } catch (error) {
    const { message, loc } = error as SyntaxError & { loc: { line: number } };
    return `Line ${loc.line}: SyntaxError: ${message.replace(/ \(\d+:\d+\)$/, '')}`;
  }
}

const asPoint = (value: unknown): number[] =>
  Array.isArray(value) || value instanceof Float64Array ? Array.from(value) : [value as number];
const isPlottable = (point: unknown): point is engine.Point =>
  Array.isArray(point) &&
  [point[0], point[1]].every((value) => typeof value === 'number' && Math.abs(value) < 1e100);

function matches(got: unknown, wanted: number | engine.Point): boolean {
  const [mine, theirs] = [asPoint(got), asPoint(wanted)];
  const isClose = (value: number, i: number): boolean =>
    typeof mine[i] === 'number' && Math.abs(mine[i] - value) <= TOLERANCE * Math.max(1, Math.abs(value));
  return (
    (typeof got === 'number') === (typeof wanted === 'number') &&
    mine.length === theirs.length &&
    theirs.every(isClose)
  );
}

function runTask(code: string, task: Task, console: object, outcome: Outcome): void {
  const [name] = task.signature.split('(');
  const reference = task.reference as (...args: unknown[]) => number | engine.Point;
  Object.assign(outcome, {
    reference: task.draw((...args) => asPoint(reference(...args))),
    dots: task.points ?? [],
    isGraph: task.isGraph,
  });
  const own = compile(code, { console }, `typeof ${name} === 'function' ? ${name} : undefined`)();
  if (typeof own !== 'function') {
    outcome.message = `Define a function ${task.signature}.`;
    return;
  }
  const call = (...args: unknown[]): unknown => own(...structuredClone(args));
  const cases = task.cases();
  Object.assign(outcome, {
    state: 'right',
    message: `It agrees with the engine on all ${cases.length} inputs.`,
  });
  for (const args of cases) {
    const [got, wanted] = [call(...args), reference(...args)];
    if (matches(got, wanted)) continue;
    const input = `${name}(${args.map((arg) => written(arg)).join(', ')})`;
    Object.assign(outcome, {
      state: 'wrong',
      message: `The first difference is at ${input}. Yours gives ${written(got)}, and the engine gives ${written(wanted)}.`,
    });
    break;
  }
  try {
    outcome.lines = task.draw((...args) => asPoint(call(...args))).map((line) => line.filter(isPlottable));
  } catch (error) {
    // A wrong function may give nothing that can be drawn, and its first difference says more than this error.
    if (outcome.state === 'right') throw error;
  }
}

function runFree(code: string, console: object, outcome: Outcome): void {
  let room = MOST.plotted;
  const fitting = (name: string, points: unknown): engine.Point[] => {
    if (!Array.isArray(points) || !points.slice(0, room).every(isPlottable))
      throw new TypeError(`${name} needs a list of [x, y] points`);
    const kept = points.slice(0, room).map(([x, y]: engine.Point) => [x, y]);
    room -= kept.length;
    return kept;
  };
  const plot = (shape: unknown): void => {
    if (room > 0)
      outcome.lines.push(
        ...[fitting('plot', shape instanceof engine.Curve ? engine.samplePoints(shape, 200) : shape)].filter(
          (line) => line.length > 0,
        ),
      );
  };
  const dots = (points: unknown): void =>
    void outcome.dots.push(...fitting('dots', points).slice(0, 500 - outcome.dots.length));
  compile(code, { ...engine, engine, console, plot, dots }, 'undefined')();
  Object.assign(outcome, {
    state: 'right',
    message: room > 0 ? 'It ran.' : `It ran. The plot is cut after ${MOST.plotted} points.`,
  });
}

export function runCell(code: string, task: TaskName | undefined, print: (line: string) => void): Outcome {
  const outcome: Outcome = {
    state: 'wrong',
    message: syntaxFault(code) ?? '',
    lines: [],
    reference: [],
    dots: [],
  };
  if (outcome.message) return outcome;
  try {
    if (task) runTask(code, TASKS[task], limitedConsole(print), outcome);
    else runFree(code, limitedConsole(print), outcome);
    return outcome;
  } catch (error) {
    return { ...outcome, state: 'wrong', message: describeError(error) };
  }
}
