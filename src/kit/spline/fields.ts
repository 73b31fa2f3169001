import type { Spline, SplineFamily } from '../../engine/index.ts';
import { field, type Field, type Fields } from '../fields.ts';

export const FAMILY_NAMES: Record<SplineFamily, string> = {
  hermite: 'Hermite',
  bezier: 'Bézier',
  'catmull-rom': 'Catmull-Rom',
  'cubic-spline': 'C² spline',
  bspline: 'B-spline',
  nurbs: 'NURBS',
};

export const END_NAMES: Record<Spline['ends'], string> = {
  natural: 'Natural',
  clamped: 'Clamped',
  'not-a-knot': 'Not-a-knot',
  periodic: 'Periodic',
};

export const OVERLAY_NAMES = {
  tangents: 'Tangents',
  polygon: 'Control polygon',
  hull: 'Convex hull',
  comb: 'Curvature comb',
  continuity: 'Continuity',
  basis: 'Basis functions',
  speed: 'Speed',
  length: 'Length',
  marker: 'Moving marker',
};

export type Overlay = keyof typeof OVERLAY_NAMES;

export const HIGHEST_DEGREE = 12;

/** A list of any of the options, each at most once. */
export function someOf<T extends string>(options: Record<T, string>, about: string): Field<readonly T[]> {
  const names = Object.keys(options) as T[];
  const list = field.list<T>(
    [],
    field.choice(names[0], options, about),
    { min: 0, max: names.length },
    about,
  );
  return { ...list, expects: `a list of any of ${names.map((name) => `"${name}"`).join(', ')}` };
}

/** The fields of a `Spline` with up to `most` points. */
export const splineFields = (least: number, most: number): Fields<Spline> => ({
  family: field.choice('catmull-rom', FAMILY_NAMES, 'The family of the curve.'),
  points: field.points(
    [
      [0, 0],
      [1, 2],
      [3, 3],
      [6, 3],
      [8, 0],
    ],
    { min: least, max: most },
    'The control points.',
  ),
  closed: field.toggle(false, 'Makes the curve a loop.'),
  tangents: field.points(
    [],
    { min: 0, max: most },
    'Hermite: one for each point. Left empty, they are Catmull-Rom’s.',
  ),
  alpha: field.number(
    0,
    { min: 0, max: 1, step: 0.05 },
    'Catmull-Rom: the knot spacing. 0 is uniform, 0.5 centripetal and 1 chordal.',
  ),
  tension: field.number(
    0,
    { min: -2, max: 2, step: 0.05 },
    'Catmull-Rom: tangents are multiplied by 1 − tension.',
  ),
  ends: field.choice('natural', END_NAMES, 'C² spline: the end conditions.'),
  startSlope: field.point([1, 0], 'C² spline: the first slope, when clamped.'),
  endSlope: field.point([1, 0], 'C² spline: the last slope, when clamped.'),
  degree: field.integer(
    3,
    { min: 1, max: HIGHEST_DEGREE },
    'Bézier, B-spline and NURBS: the degree. It is lowered if there are too few points.',
  ),
  knots: field.numbers(
    [],
    { min: 0, max: most + HIGHEST_DEGREE + 1 },
    'Hermite, C² spline, B-spline and NURBS: the knots. Left empty, they are evenly spaced.',
  ),
  clamped: field.toggle(
    true,
    'B-spline and NURBS, without knots: repeats the end knots, so that the curve meets its end points.',
  ),
  weights: field.numbers([], { min: 0, max: most }, 'NURBS: one for each point. Left empty, they are all 1.'),
});
