import type { Point } from '../../engine/index.ts';
import { field, sayPoint, type Field } from '../../kit/index.ts';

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

/** p₀, p₁, m₀ and m₁, each linked to the Bézier point that stands in for it. */
export const HERMITE_PARTNERS = [
  { name: '$p_0$', link: 0 },
  { name: '$p_1$', link: 3 },
  { name: '$m_0$', link: 1 },
  { name: '$m_1$', link: 2 },
];
