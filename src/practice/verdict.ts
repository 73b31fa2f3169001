import type { Content } from '../kit/display/text.ts';

/** `open` means that nothing was judged: the input was missing or not understood. `partial` means that some parts are right. */
export const STATES = ['open', 'right', 'wrong', 'partial'] as const;
export type State = (typeof STATES)[number];

export interface Verdict {
  state: State;
  message?: Content;
  /** Which of the known mistakes was made. */
  mistake?: number;
}

/** What the judge of an exercise returns. */
export interface Judgement extends Verdict {
  /** The share of the exercise's points that was earned, from 0 to 1. */
  score: number;
  /** No part is wrong, but some have no answer yet. */
  isUnfinished?: boolean;
}

/** All the points for a right answer, and none for any other. */
export const allOrNothing = <T extends Verdict>(verdict: T): T & Judgement => ({
  ...verdict,
  score: verdict.state === 'right' ? 1 : 0,
});

/** For an exercise that has no key, or whose key is sealed. */
export const NOT_JUDGED: Judgement = { state: 'open', score: 0 };
