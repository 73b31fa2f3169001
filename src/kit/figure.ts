import type { Layout, Spline } from '../engine/index.ts';
import type { Controls } from './display/controls.ts';
import { PropError, readFields, type Fields } from './fields.ts';
import type { CellResults } from './host.ts';
import type { Child } from './part.ts';

/** The name of a student's function, and the lists of arguments to call it with. */
export type Calls = [name: string, argumentLists: unknown[][]];

export interface Context<State, Value = unknown> {
  state: State;
  /** The state as the author set it. Fit views to this, so that they hold still during a drag. */
  start: State;
  /** Changes some fields and draws again. Call it from handles and controls, never while drawing. */
  set(change: Partial<State>): void;
  /** Tells the reader something, until the next change. */
  warn(notice: string): void;
  /** Controls that are bound to the fields. */
  ui: Controls<State>;
  /** The matrix layout that the reader has chosen. */
  layout: Layout;
  /** Once a cell has been run. During a drag it may be a moment behind the state. */
  own?: CellResults<Value>;
}

export interface Drawing {
  body: Child;
  /** What the figure shows now, in a sentence or two, for a reader who cannot see it. */
  description: string;
}

export interface Figure<State, Value = unknown> {
  title: string;
  fields: Fields<State>;
  /** The figure shows fractions, so it offers the switch to decimals. */
  exact?: boolean;
  /** Fields that only say where the reader is looking. A change to these alone is not a step to undo. */
  unrecorded?: readonly (keyof State)[];
  /** It is a page of its own, with its own ways to share. */
  isWorkspace?: boolean;
  /** It has no page of its own that a link could open. */
  isUnshared?: boolean;
  /** It only stands for the figure that these variables of a question make. */
  withValues?(values: AnyState): AnyFigure;
  /** Changes to its start that `splinebook check` draws too. */
  trials?(): Partial<NoInfer<State>>[];
  /** A rule that spans several fields: says what is wrong, or nothing. */
  check?(state: State): string | undefined;
  /** The spline that it shows, if the playground can take that over. */
  spline?(state: NoInfer<State>): Partial<Spline> | undefined;
  /**
   * Asks the page's code cells for results. Each `yield` gets a result for each list of arguments, unchecked, or nothing
   * if no cell that has been run defines the function. It is asked again when its first calls change.
   */
  calls?(state: NoInfer<State>): Generator<Calls, Value, unknown[] | undefined>;
  /** How it starts for a reader who has asked for less motion. */
  calm?: Partial<NoInfer<State>>;
  /** A pure function of its context. It runs at build time, and in the browser after every change. */
  draw(context: Context<State, NoInfer<Value>>): Drawing;
}

export type AnyState = Record<string, unknown>;
export type AnyFigure = Figure<AnyState>;

export const defineFigure = <State, Value = unknown>(figure: Figure<State, Value>): Figure<State, Value> =>
  figure;

/** A whole, valid state from some given values. Throws a `PropError` otherwise. */
export function readState<State>(figure: Figure<State>, given: AnyState, base?: State): State {
  const state = readFields(figure.fields, given, base);
  const problem = figure.check?.(state);
  if (problem) throw new PropError(problem);
  return state;
}

/** The tag that shows a figure: "natural-spline" gives "NaturalSpline". */
export const componentName = (figure: string): string =>
  figure.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());
