import type { Point } from 'splinebook/engine';
import { field, sayPoint, type Field } from 'splinebook/kit';

export const BEZIER_ARCH: readonly Point[] = [
  [0, 0],
  [1, 3],
  [5, 4],
  [6, 0],
];

export const bezierPoints = (initial = BEZIER_ARCH): Field<readonly Point[]> =>
  field.points(initial, {}, 'The four control points.');

export const sayControls = (points: readonly Point[]): string =>
  points.map((point) => sayPoint(point)).join(', ');
