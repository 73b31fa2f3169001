import type { AnyState, Figure } from '../kit/figure.ts';

/** What a construction asks of a figure. */
export interface Goal<State> {
  /** The name of the figure that it is for. */
  figure: string;
  /** When it holds, for the author's guide. */
  about: string;
  /** Says what is still wrong, as help for the student. Nothing means that the goal holds. */
  fault(state: State, start: State): string | undefined;
  /** A change from the start that reaches the goal. */
  solve(start: State): Partial<State>;
}

export type StateOf<F> = F extends Figure<infer State> ? State : never;

export const defineGoal = <F>(goal: Goal<StateOf<F>>): Goal<StateOf<F>> => goal;

export type AnyGoal = Goal<AnyState>;
