import { checkFinite, packPoints } from '../checks.ts';
import { Curve } from '../curve.ts';
import { lerp, type Point } from '../vector.ts';

/** The Bézier curve of degree points.length − 1, on [0, 1]. */
export function bezier(points: readonly Point[]): Curve {
  const { values, count, dimension } = packPoints('points', points, 2);
  return new Curve({ breaks: Float64Array.of(0, 1), coefficients: values, degree: count - 1, dimension });
}

/** Every row of de Casteljau's construction: the control points first, and [Q(t)] last. */
export function deCasteljau(points: readonly Point[], t: number): number[][][] {
  packPoints('points', points, 2);
  checkFinite('t', t);
  const rows = [points.map((point) => [...point])];
  for (let row = rows[0]; row.length > 1; rows.push(row)) {
    row = row.slice(1).map((point, i) => lerp(row[i], point, t));
  }
  return rows;
}

/** The control points of the parts before and after t. */
export function splitBezier(points: readonly Point[], t: number): [number[][], number[][]] {
  const rows = deCasteljau(points, t);
  return [rows.map((row) => row[0]), rows.map((row) => row[row.length - 1]).reverse()];
}
