import type { Content } from '../kit/display/text.ts';

/** `open` means that nothing was judged: the input was missing or not understood. */
export const STATES = ['open', 'right', 'wrong'] as const;
export type State = (typeof STATES)[number];

export interface Verdict {
  state: State;
  message?: Content;
  /** Which of the known mistakes was made. */
  mistake?: number;
}
