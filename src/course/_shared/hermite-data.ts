import { add, type Point } from 'splinebook/engine';
import { field, sayPoint, type Field, type Plane } from 'splinebook/kit';

export interface HermiteData {
  p0: Point;
  p1: Point;
  m0: Point;
  m1: Point;
}

/** The data's names in the order of G's columns, which is also the order of their links. */
export const DATA_NAMES = ['$p_0$', '$p_1$', '$m_0$', '$m_1$'];

export const hermiteFields = ({ p0, p1, m0, m1 }: HermiteData): Record<keyof HermiteData, Field<Point>> => ({
  p0: field.point(p0, 'Where the segment starts.'),
  p1: field.point(p1, 'Where the segment ends.'),
  m0: field.point(m0, 'The tangent at the start.'),
  m1: field.point(m1, 'The tangent at the end.'),
});

/** The columns of G. */
export const controlsOf = ({ p0, p1, m0, m1 }: HermiteData): Point[] => [p0, p1, m0, m1];

/** Where the four handles stand. */
export const handlePlaces = ({ p0, p1, m0, m1 }: HermiteData): Point[] => [p0, p1, add(p0, m0), add(p1, m1)];

/** Handles P0, P1, M0 and M1, which snap to quarters. */
export function hermiteHandles(
  picture: Plane,
  data: HermiteData,
  set: (change: Partial<HermiteData>) => void,
): void {
  const ends = [data.p0, data.p1];
  picture.points(ends, ([p0, p1]) => set({ p0, p1 }), { snap: 0.25 });
  (['m0', 'm1'] as const).forEach((key, end) =>
    picture.vector({
      id: `M${end}`,
      label: DATA_NAMES[2 + end],
      link: 2 + end,
      from: ends[end],
      vector: data[key],
      snap: 0.25,
      move: (vector) => set({ [key]: vector }),
    }),
  );
}

export const sayData = ({ p0, p1, m0, m1 }: HermiteData): string =>
  `from ${sayPoint(p0)} to ${sayPoint(p1)}, with tangents ${sayPoint(m0)} and ${sayPoint(m1)}`;
