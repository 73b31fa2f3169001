// splinebook/drill: what a drill is written with.
import type { Drill } from './drills/problem.ts';

export type { Blank, Dice, Drill, Pick, Problem } from './drills/problem.ts';
export { given, indexed, point } from './drills/wording.ts';

export const defineDrill = (drill: Drill): Drill => drill;
