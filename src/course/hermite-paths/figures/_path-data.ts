import { range } from 'd3-array';
import { add, chain, hermite, norm, scale, type Curve, type Point } from 'splinebook/engine';
import { field, sayPoint, snapTo, symbol, type Field, type Plane } from 'splinebook/kit';

export interface PathData {
  points: readonly Point[];
  tangents: readonly Point[];
}

const MOST_POINTS = 8;

/** At full length, the arrows would be as long as the segments. */
export const ARROW_SCALE = 1 / 3;

export const WAVE: PathData = {
  points: [
    [0, 0],
    [3, 2],
    [6, 0],
    [9, 2],
  ],
  tangents: [
    [0, 4],
    [3, 0],
    [3, 0],
    [0, 4],
  ],
};

export const pathFields = (
  { points, tangents }: PathData,
  fewest = 2,
): Record<keyof PathData, Field<readonly Point[]>> => ({
  points: field.points(points, { min: fewest, max: MOST_POINTS }, 'The points to pass through.'),
  tangents: field.points(tangents, { min: fewest, max: MOST_POINTS }, 'The tangent at each point.'),
});

export const checkPath = ({ points, tangents }: PathData): string | undefined =>
  tangents.length === points.length
    ? undefined
    : `tangents must hold one for each of the ${points.length} points, but holds ${tangents.length}.`;

/** Where the handles stand. */
export const pathPlaces = ({ points, tangents }: PathData): Point[] =>
  points.flatMap((point, i) => [point, add(point, scale(tangents[i], ARROW_SCALE))]);

/** Handles P0, P1, … and M0, M1, …. A point and its tangent share a colour. */
export function pathHandles(
  picture: Plane,
  { points, tangents }: PathData,
  set: (change: Partial<PathData>) => void,
): void {
  const isUnderScaleNote = (tip: Point): boolean => {
    const [across, down] = picture.view.shares(tip);
    return across > 0.65 && down < 0.3;
  };
  picture.points(points, (moved) => set({ points: moved }), { snap: 0.25 });
  tangents.forEach((vector, i) =>
    picture.vector({
      id: `M${i}`,
      label: symbol('m', i),
      side: isUnderScaleNote(add(points[i], scale(vector, ARROW_SCALE))) ? 'left' : undefined,
      link: i,
      from: points[i],
      vector,
      scale: ARROW_SCALE,
      snap: 0.25 * ARROW_SCALE,
      move: (moved) =>
        set({
          tangents: tangents.with(
            i,
            moved.map((coordinate) => snapTo(coordinate, 0.25)),
          ),
        }),
    }),
  );
}

/** Without scaling, each segment keeps the shape that it has on [0, 1], and only its clock changes. */
export function timedPath({ points, tangents }: PathData, knots: readonly number[], scaled: boolean): Curve {
  if (scaled) return hermite(points, tangents, { knots });
  const segments = range(points.length - 1).map((i) =>
    hermite(points.slice(i, i + 2), tangents.slice(i, i + 2)),
  );
  return chain(segments, { knots });
}

/** A few speeds from each segment, ends included: enough to size a graph. */
export const speeds = (curve: Curve): number[] =>
  range(curve.segmentCount).flatMap((i) =>
    range(7).map((j) => norm(curve.derivative(curve.parameter(i, j / 6), 1, j === 0 ? 'right' : 'left'))),
  );

export const sayPath = ({ points, tangents }: PathData): string =>
  `through ${points.map((point) => sayPoint(point)).join(', ')}, ` +
  `with tangents ${tangents.map((tangent) => sayPoint(tangent)).join(', ')}`;
