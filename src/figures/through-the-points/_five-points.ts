import type { Point } from '../../engine/index.ts';

/** The course's worked example. */
export const FIVE_POINTS: readonly Point[] = [
  [0, 0],
  [1, 2],
  [3, 3],
  [6, 3],
  [8, 0],
];
