import type { Point } from 'splinebook/engine';

/** The course's worked example. */
export const FIVE_POINTS: readonly Point[] = [
  [0, 0],
  [1, 2],
  [3, 3],
  [6, 3],
  [8, 0],
];
