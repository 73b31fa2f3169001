// The outline of an S, as a closed path. It is held as cubics, since those can hold quadratics too.
import { range } from 'd3-array';
import { elevateBezier, weightedSum, type Point } from 'splinebook/engine';

/**
 * Each row is one quadratic: its start and its middle point. It ends where the next row starts.
 * The serifs end in points, since a flat tip would be too short to hold its handles.
 */
const QUADRATICS = [
  [4, 73, 4, 100],
  [37, 100, 52, 100],
  [66, 94, 66, 80],
  [66, 66, 57, 94],
  [37, 94, 20, 94],
  [20, 80, 20, 69],
  [42, 61, 72, 50],
  [72, 28, 72, 0],
  [35, 0, 18, 0],
  [3, 7, 3, 22],
  [3, 37, 13, 6],
  [36, 6, 55, 6],
  [55, 21, 55, 33],
  [33, 41, 4, 51.5],
];

export const SEGMENTS = QUADRATICS.length;

export const LETTER: readonly Point[] = QUADRATICS.flatMap((row, i) =>
  elevateBezier([row.slice(0, 2), row.slice(2), QUADRATICS[(i + 1) % SEGMENTS].slice(0, 2)]).slice(0, 3),
);

/** The quadratic with the same ends and the same point at t = ½. It undoes `elevateBezier`. */
const lowered = (cubic: readonly Point[]): Point[] => [
  cubic[0],
  weightedSum(cubic, [-0.25, 0.75, 0.75, -0.25]),
  cubic[3],
];

/** The control points of each segment of an outline, at degree 2 or 3. */
export function segmentsOf(outline: readonly Point[], degree: number): Point[][] {
  const cubics = range(SEGMENTS).map((i) => range(4).map((j) => outline[(3 * i + j) % outline.length]));
  return degree === 3 ? cubics : cubics.map(lowered);
}

/** The outline after one segment is given new points. Its neighbours keep hold of its ends. */
export function withSegment(segments: readonly Point[][], index: number, points: Point[]): Point[] {
  const [before, after] = [(index + SEGMENTS - 1) % SEGMENTS, (index + 1) % SEGMENTS];
  return segments
    .with(index, points)
    .with(before, segments[before].with(-1, points[0]))
    .with(after, segments[after].with(0, points[points.length - 1]))
    .flatMap((segment) => (segment.length === 3 ? elevateBezier(segment) : segment).slice(0, 3));
}
