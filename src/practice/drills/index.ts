import { Dice, type Problem } from './drill.ts';
import { bezierToHermite, hermiteToBezier, hermiteValue } from './hermite.ts';
import { classifyJoin } from './join.ts';
import { catmullRomTangents, clampedSystem, naturalSystem } from './through-points.ts';

const DRILLS = {
  'classify-join': { title: 'Classify a join', make: classifyJoin },
  'hermite-value': { title: 'Evaluate a Hermite segment', make: hermiteValue },
  'hermite-to-bezier': { title: 'Hermite to Bézier', make: hermiteToBezier },
  'bezier-to-hermite': { title: 'Bézier to Hermite', make: bezierToHermite },
  'catmull-rom-tangents': { title: 'Catmull-Rom tangents', make: catmullRomTangents },
  'natural-system': { title: 'A natural spline', make: naturalSystem },
  'clamped-system': { title: 'A clamped spline', make: clampedSystem },
};

export type DrillKind = keyof typeof DRILLS;

export const DRILL_TITLES = Object.fromEntries(
  Object.entries(DRILLS).map(([kind, { title }]) => [kind, title]),
) as Record<DrillKind, string>;

export const makeProblem = (kind: DrillKind, seed: number): Problem => DRILLS[kind].make(new Dice(seed));
