import type { Judgement, State } from './verdict.ts';

/** Each part that is right earns its own points. */
export function byParts(parts: readonly { state: State; points: number }[]): Judgement {
  const [right, wrong] = ['right', 'wrong'].map((wanted) => parts.filter(({ state }) => state === wanted));
  if (right.length === parts.length) return { state: 'right', score: 1 };
  const [earned, all] = [right, parts].map((some) => some.reduce((sum, { points }) => sum + points, 0));
  const state = right.length > 0 ? 'partial' : wrong.length > 0 ? 'wrong' : 'open';
  return { state, score: all && earned / all, isUnfinished: wrong.length === 0 };
}

/** A share of some points, without a float's noise. */
export const pointsFor = (score: number, points: number): number => Number((score * points).toFixed(6));
