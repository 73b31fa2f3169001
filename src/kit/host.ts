import type { Layout } from '../engine/index.ts';
import type { Part } from './part.ts';

/** What the student's code made of a figure's `calls`, or why it made nothing. */
export interface CellResults<Value> {
  value?: Value;
  fault?: string;
}

/** Everything round a figure's own state: the reader's settings, and what its controls can ask for. */
export interface Host<State> {
  /** Unique on the page. */
  id: string;
  start: State;
  layout: Layout;
  decimals?: boolean;
  /** On a phone, the tools that are rarely used have been asked for. */
  showsAllTools?: boolean;
  playing?: boolean;
  canUndo?: boolean;
  canRedo?: boolean;
  own?: CellResults<unknown>;
  /** Why the last change was not made. */
  notice?: string;
  set?(change: Partial<State>): void;
  undo?(): void;
  redo?(): void;
  reset?(): void;
  share?(): void;
  openInPlayground?(): void;
  warn?(notice: string): void;
  togglePlaying?(): void;
  toggleTools?(): void;
  /** Adds to a new drawing something that is no part of the figure, such as the reader's guess. */
  overlay?(body: Part, state: State): void;
  toggleDecimals?(): void;
  chooseLayout?(layout: Layout): void;
}
