import { CurveError, packPoints } from '../core/checks.ts';
import type { Point } from '../core/vector.ts';

/** Each face lists the indices of its vertices, in order round it. */
export interface Polygons {
  vertices: readonly Point[];
  faces: readonly (readonly number[])[];
}

export function checkPolygons(mesh: Polygons): void {
  const { count } = packPoints('vertices', mesh?.vertices, 3);
  if (!Array.isArray(mesh.faces) || mesh.faces.length === 0)
    throw new CurveError('faces', 'must be an array of one face or more');
  mesh.faces.forEach((face: number[], i) => {
    const isSound = Array.isArray(face) && new Set(face).size === face.length && face.length >= 3;
    if (!isSound || !face.every((index) => Number.isInteger(index) && index >= 0 && index < count))
      throw new CurveError(
        `faces[${i}]`,
        `must list three or more different vertices, each from 0 to ${count - 1}`,
      );
  });
}
