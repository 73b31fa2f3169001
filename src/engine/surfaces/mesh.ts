// Surfaces as faces with a normal at each vertex, ready to be shaded.
import { checkFinite, checkInteger, CurveError, packPoints } from '../core/checks.ts';
import { checkCurve, type Curve } from '../core/curve.ts';
import { cross, subtract, unit, weightedSum, type Point } from '../core/vector.ts';
import type { Frame } from '../measure/frames.ts';
import { checkPolygons, type Polygons } from './polygons.ts';
import type { PatchMesh } from './patch-mesh.ts';

/** Vertex i has its x, y and z at 3i. Seen from the side that the normals point to, a face runs anticlockwise. */
export interface Mesh {
  points: Float64Array;
  normals: Float64Array;
  faces: readonly (readonly number[])[];
  /** The vertices in a row, if they form a grid. */
  columns?: number;
}

function gridFaces(rows: number, columns: number): number[][] {
  const faces: number[][] = [];
  for (let first = 0; first < (rows - 1) * columns; first++)
    if ((first + 1) % columns) faces.push([first, first + 1, first + columns + 1, first + columns]);
  return faces;
}

export const meshOfPatch = ({ steps, points, normals }: PatchMesh): Mesh => ({
  points,
  normals,
  faces: gridFaces(steps + 1, steps + 1),
  columns: steps + 1,
});

const gridMesh = (points: Point[][], normals: Point[][]): Mesh => ({
  points: Float64Array.from(points.flat(2)),
  normals: Float64Array.from(normals.flat(2)),
  faces: gridFaces(points.length, points[0].length),
  columns: points[0].length,
});

/** Turns a profile of [radius, height] about the z axis. One that rises gives a surface that faces outwards. */
export function revolve(profile: Curve, { along = 24, around = 32, angle = 2 * Math.PI } = {}): Mesh {
  checkCurve(profile);
  if (profile.dimension !== 2)
    throw new CurveError('profile', `must have dimension 2, but has ${profile.dimension}`);
  checkInteger('along', along, 1);
  checkInteger('around', around, 1);
  checkFinite('angle', angle);
  const [start, end] = profile.domain;
  const ring = ([radius, height]: Point): Point[] =>
    Array.from({ length: around + 1 }, (_, j) => [
      radius * Math.cos((angle * j) / around),
      radius * Math.sin((angle * j) / around),
      height,
    ]);
  const ts = Array.from({ length: along + 1 }, (_, i) => start + ((end - start) * i) / along);
  return gridMesh(
    ts.map((t) => ring(profile.at(t))),
    ts.map((t) => profile.tangent(t)).map(([out, up]) => ring([up, -out])),
  );
}

/**
 * Carries a polyline along frames: its [x, y] goes to point + size·(x·normal + y·binormal). One that runs anticlockwise
 * faces outwards. Repeat its first point to close it, and any other point to make a crease there.
 */
export function sweep(
  path: readonly Omit<Frame, 't'>[],
  profile: readonly Point[],
  size: (share: number) => number = () => 1,
): Mesh {
  packPoints('profile', profile, 2, 2);
  if (!Array.isArray(path) || path.length < 2) throw new CurveError('path', 'must hold at least 2 frames');
  const last = profile.length - 1;
  const isClosed = last > 2 && subtract(profile[0], profile[last]).every((gap) => Math.abs(gap) < 1e-9);
  const rows = path.map(({ point, normal, binormal }: Frame, i) => {
    const factor = size(i / (path.length - 1));
    return profile.map(([x, y]) => weightedSum([point, normal, binormal], [1, factor * x, factor * y]));
  });
  const normals = rows.map((row, i) =>
    row.map((_, j) => {
      const round = subtract(
        row[j < last ? j + 1 : isClosed ? 1 : j],
        row[j > 0 ? j - 1 : isClosed ? last - 1 : j],
      );
      return unit(
        cross(round, subtract(rows[Math.min(i + 1, rows.length - 1)][j], rows[Math.max(i - 1, 0)][j])),
      );
    }),
  );
  return gridMesh(rows, normals);
}

/** With `smooth`, a vertex takes the mean of its faces' normals, weighted by area. Otherwise each face is flat. */
export function meshOfPolygons(polygons: Polygons, { smooth = true } = {}): Mesh {
  checkPolygons(polygons);
  let next = 0;
  const vertices = smooth
    ? polygons.vertices
    : polygons.faces.flatMap((face) => face.map((index) => polygons.vertices[index]));
  const faces = smooth ? polygons.faces : polygons.faces.map((face) => face.map(() => next++));
  const sums = new Float64Array(3 * vertices.length);
  for (const face of faces) {
    for (let i = 2; i < face.length; i++) {
      const area = cross(
        subtract(vertices[face[i - 1]], vertices[face[0]]),
        subtract(vertices[face[i]], vertices[face[0]]),
      );
      for (const index of face) area.forEach((part, axis) => (sums[3 * index + axis] += part));
    }
  }
  const normals = sums.map(
    (value, k) => value / (Math.hypot(...sums.subarray(k - (k % 3), k - (k % 3) + 3)) || 1),
  );
  return { points: packPoints('vertices', vertices, 3, 3).values, normals, faces };
}
