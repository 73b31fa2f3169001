// Two panels of a bonnet, as Bézier nets that meet at x = 0.
import { add, continueBezier, type Point } from 'splinebook/engine';

export type Grade = 'G0' | 'G1' | 'G2';

const ARCH = [0, 0.8, 0.8, 0];

export const FIRST_PANEL: Point[][] = ARCH.map((rise, i) =>
  [-0.75, -0.25, 0, 0].map((height, j) => [j - 3, (4 * i) / 3 - 2, rise + height]),
);

/** How far each column is lifted off the first panel's own continuation. Column k is the first to change derivative k. */
const LIFTS: Record<Grade, number[]> = {
  G0: [0, 0.1, 0.2, 0.5],
  G1: [0, 0, 0.45, 0.6],
  G2: [0, 0, 0, 0.6],
};

export const secondPanel = (grade: Grade): Point[][] =>
  FIRST_PANEL.map((row) => continueBezier(row).map((point, j) => add(point, [0, 0, LIFTS[grade][j]])));
