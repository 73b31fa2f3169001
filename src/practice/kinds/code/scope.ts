// What a student's code can see.
import * as engine from '../../../engine/index.ts';
import type { Cell, Step } from './cell.ts';
import { isPlottable } from './compare.ts';

export const MOST_PLOTTED = 20_000;

export type Scope = Record<string, unknown>;

export interface Drawn {
  lines: engine.Point[][];
  dots: engine.Point[];
  isCut?: boolean;
}

/** The engine's names are outside the student's function, so the student may declare the same ones. */
export function compile(
  code: string,
  scope: Record<string, unknown>,
  result: string,
  file = 'cell',
): () => unknown {
  const body = `return function () { 'use strict'; ${code}\n;return ${result}; };\n//# sourceURL=${file}.js`;
  // eslint-disable-next-line no-new-func -- running the student's own code is the point of a cell
  return new Function(...Object.keys(scope), body)(...Object.values(scope));
}

export const functionIn = (
  code: string,
  name: string,
  scope: Record<string, unknown>,
): ((...args: unknown[]) => unknown) | undefined =>
  compile(code, scope, `typeof ${name} === 'function' ? ${name} : undefined`)() as never;

/** The whole engine, with `plot` and `dots`, which add to `drawn`. */
export function drawingScope(drawn: Drawn): Record<string, unknown> {
  let room = MOST_PLOTTED;
  const fitting = (name: string, points: unknown): engine.Point[] => {
    if (!Array.isArray(points) || !points.slice(0, room).every(isPlottable))
      throw new TypeError(`${name} needs a list of [x, y] points`);
    const kept = points.slice(0, room).map(([x, y]: engine.Point) => [x, y]);
    room -= kept.length;
    drawn.isCut = room === 0;
    return kept;
  };
  const plot = (shape: unknown): void => {
    if (room > 0)
      drawn.lines.push(
        ...[fitting('plot', shape instanceof engine.Curve ? engine.samplePoints(shape, 200) : shape)].filter(
          (line) => line.length > 0,
        ),
      );
  };
  const dots = (points: unknown): void =>
    void drawn.dots.push(...fitting('dots', points).slice(0, 500 - drawn.dots.length));
  return { ...engine, engine, plot, dots };
}

const { add, cross, distance, dot, lerp, norm, scale, subtract, unit } = engine;
const VECTORS = { add, cross, distance, dot, lerp, norm, scale, subtract, unit };
export const SILENT = new Proxy({}, { get: () => () => {} });

/** What a cell sees before its own code: its tools, and then the functions of earlier cells. */
export function scopeFor(
  { signature, hasVectors }: Cell,
  earlier: readonly [Step, Scope][],
  drawn: Drawn,
  console: object,
): Scope {
  const tools = !signature ? drawingScope(drawn) : hasVectors ? VECTORS : {};
  // A task that nobody has begun does not hide the engine's function of the same name.
  const defined = earlier.flatMap(([{ isStarter }, given]) =>
    Object.entries(given).filter(([name]) => !(isStarter && name in tools)),
  );
  return { ...tools, console, ...Object.fromEntries(defined) };
}

/** Runs earlier cells for their functions. They print and plot nothing, and one that fails says so when it is called. */
export function runSteps(steps: readonly Step[], referenceOf: (task: string) => unknown): [Step, Scope][] {
  const done: [Step, Scope][] = [];
  for (const step of steps) {
    const lent = step.borrowed ? step.signature?.split('(')[0] : undefined;
    const names = step.gives.filter((name) => name !== lent);
    let given: Scope = {};
    try {
      const scope = scopeFor(step, done, { lines: [], dots: [] }, SILENT);
      if (names.length > 0) given = compile(step.code, scope, `{ ${names} }`, 'earlier')() as Scope;
    } catch (error) {
      const refuse = (name: string) => (): never => {
        throw new Error(`the cell above that defines ${name} fails with ${error}`);
      };
      given = Object.fromEntries(names.map((name) => [name, refuse(name)]));
    }
    done.push([step, lent ? { ...given, [lent]: referenceOf(step.borrowed ?? '') } : given]);
  }
  return done;
}
