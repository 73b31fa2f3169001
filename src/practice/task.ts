// splinebook/task: what a code task is written with.
import { range } from 'd3-array';
import type { Point } from '../engine/index.ts';

/** A number, a point, or a list of them. */
export type Result = number | readonly Result[];

/** A function for the student to write, with the engine's own version of it. */
export interface Task {
  /** The function's name and parameters. */
  signature: string;
  reference(...args: never[]): Result;
  /** How far a result may be from the engine's, for a method that only comes close. The cell states it. For a result above 1, it is a share of that. */
  tolerance?: number;
  /** The student may use the engine's add, subtract, scale, dot, cross, norm, unit, distance and lerp. */
  hasVectors?: boolean;
  /** Argument lists, plainest first. The first one that differs is reported. */
  cases(): unknown[][];
  /** Polylines to plot, made by calling either version. */
  draw?(call: (...args: unknown[]) => Point): Point[][];
  /** The picture is a graph of values, so its scales need not be equal. */
  isGraph?: boolean;
  points?: readonly Point[];
}

/** A picture for the student to plot, with the whole engine at hand. */
export interface PlotTask {
  /** What to plot, for the author's guide. */
  signature: string;
  /** Says what is still wrong with the lines that were plotted. Nothing means that they are right. */
  fault(lines: Point[][]): string | undefined;
}

export type AnyTask = Task | PlotTask;

export const defineTask = (task: AnyTask): AnyTask => task;

/** Values from 0 to `end`, at `count` equal steps. */
export const steps = (end: number, count = 64): number[] => range(count + 1).map((i) => (end * i) / count);

export const SOME_T = [0, 1, 0.5, 0.25, 0.75, 0.1];

/** Each list of arguments, with each value of t after it. */
export const eachAt = (lists: unknown[][], ts = SOME_T): unknown[][] =>
  lists.flatMap((list) => ts.map((t) => [...list, t]));
