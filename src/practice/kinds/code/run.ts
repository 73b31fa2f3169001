// Runs a student's code. Only the worker imports this, so the code never touches the page.
import { parse } from 'acorn';
import type { Point } from '../../../engine/index.ts';
import type { AnyTask, PlotTask, Task } from '../../task.ts';
import type { Judgement } from '../../verdict.ts';
import type { Step } from './cell.ts';
import { asPoint, callOf, isPlottable, LONGEST_LINE, written } from './compare.ts';
import { judgeResults } from './judge.ts';
import { compile, functionIn, MOST_PLOTTED, scopeFor, type Drawn, type Scope } from './scope.ts';

type Line = Point[];

export interface Outcome extends Drawn, Judgement {
  message: string;
  /** The engine's lines, to go under the student's. */
  reference: Line[];
  isGraph?: boolean;
}

const MOST_LINES = 100;

/** A console that stops passing lines on once there are too many. */
function limitedConsole(print: (line: string) => void): object {
  let printed = 0;
  const log = (...values: unknown[]): void => {
    if (++printed <= MOST_LINES)
      print(
        values
          .slice(0, 20)
          .map((value) => written(value))
          .join(' ')
          .slice(0, LONGEST_LINE),
      );
    else if (printed === MOST_LINES + 1) print(`… Output is cut after ${MOST_LINES} lines.`);
  };
  return new Proxy({}, { get: () => log });
}

const stackLine = (error: unknown): number =>
  Number(/cell\.js:(\d+)/.exec(error instanceof Error ? (error.stack ?? '') : '')?.[1]);

class FailedCall extends Error {}

function describeError(error: unknown): string {
  if (error instanceof FailedCall) return error.message;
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

function runTask(code: string, task: Task, scope: Scope, outcome: Outcome): void {
  const [name] = task.signature.split('(');
  const draw = task.draw ?? ((): Line[] => []);
  const reference = task.reference as (...args: unknown[]) => number | Point;
  Object.assign(outcome, {
    reference: draw((...args) => asPoint(reference(...args))),
    dots: task.points ?? [],
    isGraph: task.isGraph,
  });
  const defined = functionIn(code, name, scope);
  if (!defined) {
    outcome.message = `Define a function ${task.signature}.`;
    return;
  }
  const call = (...args: unknown[]): unknown => {
    try {
      return defined(...structuredClone(args));
    } catch (error) {
      throw new FailedCall(
        `${describeError(error).replace(/\.$/, '')}. That was in the call ${callOf(task, args)}.`,
      );
    }
  };
  Object.assign(
    outcome,
    judgeResults(task, task.cases(), (args) => call(...args), []),
  );
  try {
    outcome.lines = draw((...args) => asPoint(call(...args))).map((line) => line.filter(isPlottable));
  } catch (error) {
    // A wrong function may give nothing that can be drawn, and its first difference says more than this error.
    if (outcome.state === 'right') throw error;
  }
}

function runFree(code: string, task: PlotTask | undefined, scope: Scope, outcome: Outcome): void {
  compile(code, scope, 'undefined')();
  const report = outcome.isCut ? `It ran. The plot is cut after ${MOST_PLOTTED} points.` : 'It ran.';
  // With no task there is nothing to be right about.
  Object.assign(
    outcome,
    task ? judgeResults(task, [], () => undefined, outcome.lines) : { state: 'open', message: report },
  );
}

function runUnjudged(code: string, signature: string, scope: Scope, outcome: Outcome): void {
  const isDefined = functionIn(code, signature.split('(')[0], scope);
  outcome.state = 'open';
  outcome.message = isDefined
    ? 'It ran. To try your function, call it inside console.log( ).'
    : `Define a function ${signature}.`;
}

/** A task that is only a signature is run and not judged. */
export function runCell(
  code: string,
  task: AnyTask | Pick<Task, 'signature' | 'hasVectors'> | undefined,
  print: (line: string) => void,
  earlier: [Step, Scope][] = [],
): Outcome {
  const outcome: Outcome = {
    state: 'wrong',
    score: 0,
    message: syntaxFault(code) ?? '',
    lines: [],
    reference: [],
    dots: [],
  };
  if (outcome.message) return outcome;
  try {
    const hasFunction = task && !('fault' in task);
    const scope = scopeFor({ code, ...(hasFunction && task) }, earlier, outcome, limitedConsole(print));
    if (!hasFunction) runFree(code, task, scope, outcome);
    else if ('reference' in task) runTask(code, task, scope, outcome);
    else runUnjudged(code, task.signature, scope, outcome);
    const used = earlier.flatMap(([{ gives, borrowed }]) => (borrowed ? [] : gives));
    if (outcome.state === 'wrong' && used.length > 0)
      outcome.message += ` The fault may also be above, in your ${used.join(' or ')}.`;
    return outcome;
  } catch (error) {
    return { ...outcome, state: 'wrong', score: 0, message: describeError(error) };
  }
}
