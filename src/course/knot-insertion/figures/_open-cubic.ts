// The fields of an open cubic B-spline, which several figures share.
import { clampedKnots, type Point, type Spline } from 'splinebook/engine';
import { field, say, type Field } from 'splinebook/kit';

export interface OpenCubic {
  points: readonly Point[];
  knots: readonly number[];
}

/** Its corners are sharp, so that the cuts across them stand well apart. */
export const HOOK: readonly Point[] = [
  [0, 0],
  [1, 6],
  [7, 6],
  [5, 0],
  [10, 1],
];

export const cubicFields = (
  points: readonly Point[],
  most: number,
): { [Key in keyof OpenCubic]: Field<OpenCubic[Key]> } => ({
  points: field.points(points, { min: 4, max: most }, 'The control points.'),
  knots: field.numbers(
    clampedKnots(points.length),
    { min: 8, max: most + 4 },
    'The knots, in order: four more than there are points.',
  ),
});

export function checkCubic({ points, knots }: OpenCubic): string | undefined {
  if (knots.length !== points.length + 4)
    return `knots must hold ${points.length + 4} numbers, four more than there are points.`;
  if (knots.some((knot, i) => knot < knots[i - 1])) return 'knots must be in order.';
  if (knots.some((knot, i) => knot === knots[i + 4]))
    return 'knots must not repeat a value more than 4 times.';
  if (knots[3] === knots[points.length])
    return 'knots must differ between the fourth and the fourth from last.';
  return undefined;
}

export const asOpenCubic = ({ points, knots }: OpenCubic): Partial<Spline> => ({
  family: 'bspline',
  points,
  knots,
});

export const sayKnots = (knots: readonly number[]): string => knots.map((knot) => say(knot)).join(', ');
