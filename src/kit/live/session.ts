import { CurveError, type Layout } from '../../engine/index.ts';
import { changedFields } from '../fields.ts';
import type { AnyFigure, AnyState } from '../figure.ts';
import { frame } from '../frame.ts';
import type { Host } from '../host.ts';
import type { Part } from '../part.ts';

const LONGEST_HISTORY = 200;

/** A figure's state and its history. It knows nothing of the document: it hands each new tree to `show`. */
export class Session {
  readonly figure: AnyFigure;
  readonly host: Host<AnyState>;
  state: AnyState;
  tree: Part;
  show: (tree: Part) => void = () => {};
  gestureBegan: () => void = () => {};
  gestureEnded: () => void = () => {};
  /** Makes a change that the reader did not drag. On a page, the pictures move smoothly to it. */
  glide: (change: () => void) => void = (change) => change();
  /** Called after each new tree. */
  readonly watchers = new Set<() => void>();
  private past: AnyState[] = [];
  private future: AnyState[] = [];
  /** All the changes of one gesture are undone together. */
  private gesture: 'none' | 'begun' | 'recorded' = 'none';

  constructor(figure: AnyFigure, start: AnyState, id: string, layout: Layout) {
    this.figure = figure;
    this.state = start;
    this.host = {
      id,
      start,
      layout,
      set: (change) => this.set(change),
      undo: () => this.travel(this.past, this.future),
      redo: () => this.travel(this.future, this.past),
      reset: () => this.set(this.host.start),
      warn: (notice) => this.configure({ notice }),
      toggleTools: () => this.configure({ showsAllTools: !this.host.showsAllTools }),
      toggleDecimals: () => this.configure({ decimals: !this.host.decimals }),
    };
    this.tree = frame(figure, start, this.host);
  }

  beginGesture(): void {
    this.gesture = 'begun';
    this.gestureBegan();
  }

  /** Adds what follows to the last step of the history, unless a gesture is under way. */
  continueGesture(): void {
    if (this.isInGesture) return;
    this.gesture = 'recorded';
    this.gestureBegan();
  }

  endGesture(): void {
    this.gesture = 'none';
    this.gestureEnded();
  }

  get isInGesture(): boolean {
    return this.gesture !== 'none';
  }

  /** The figure in a state that it only passes through. Nothing, if that cannot be drawn. */
  treeAt(state: AnyState): Part | undefined {
    try {
      return this.figure.check?.(state) ? undefined : frame(this.figure, state, this.host);
    } catch (error) {
      if (error instanceof CurveError) return undefined;
      throw error;
    }
  }

  /** A change that the engine or the figure refuses is not made, and the reader is told why. */
  set(change: Partial<AnyState>): void {
    const changed = Object.keys(changedFields(change, this.state));
    if (changed.length === 0) return;
    const next = { ...this.state, ...change };
    const isStep = changed.some((key) => !this.figure.unrecorded?.includes(key));
    const settings = { notice: undefined, ...(isStep && { canUndo: true, canRedo: false }) };
    let problem = this.figure.check?.(next);
    try {
      if (!problem) this.tree = frame(this.figure, next, { ...this.host, ...settings });
    } catch (error) {
      if (!(error instanceof CurveError)) throw error;
      problem = `${error.message}.`;
    }
    if (problem) return this.configure({ notice: `That would leave nothing to draw: ${problem}` });
    if (isStep) this.record();
    this.state = next;
    Object.assign(this.host, settings);
    this.publish();
  }

  private publish(): void {
    this.show(this.tree);
    for (const watcher of this.watchers) watcher();
  }

  private record(): void {
    if (this.gesture !== 'recorded') this.past = [...this.past.slice(1 - LONGEST_HISTORY), this.state];
    if (this.gesture === 'begun') this.gesture = 'recorded';
    this.future = [];
  }

  /** Begins again from another state, with no history. */
  restart(start: AnyState, state: AnyState, settings: Partial<Host<AnyState>> = {}): void {
    [this.state, this.past, this.future] = [state, [], []];
    this.configure({ start, canUndo: false, canRedo: false, notice: undefined, ...settings });
  }

  /** Changes something outside the figure's own state, and draws again. */
  configure(settings: Partial<Host<AnyState>>): void {
    Object.assign(this.host, settings);
    this.tree = frame(this.figure, this.state, this.host);
    this.publish();
  }

  private travel(from: AnyState[], to: AnyState[]): void {
    const state = from.pop();
    if (!state) return;
    to.push(this.state);
    this.state = state;
    this.configure({ canUndo: this.past.length > 0, canRedo: this.future.length > 0, notice: undefined });
  }
}
