import type { Point } from 'splinebook/engine';

/** An arch whose construction at t = ½ has short fractions. */
export const CASTELJAU_ARCH: readonly Point[] = [
  [0, 0],
  [0, 4],
  [6, 6],
  [8, 0],
];

export const FOUR_POINTS = 'The four Bézier points.';
