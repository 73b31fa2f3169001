import { checkBoolean, checkFinite, checkInteger, packKnots, packPoints } from '../core/checks.ts';
import { Curve } from '../core/curve.ts';
import { lerp, scale, subtract, type Point } from '../core/vector.ts';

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

/** The control points of the same curve, one degree higher. */
export function elevateBezier(points: readonly Point[]): number[][] {
  const { count } = packPoints('points', points, 2);
  return [[...points[0]], ...points.map((point, i) => lerp(points[i + 1] ?? point, point, (i + 1) / count))];
}

/**
 * Bézier segments end to end, at knots 0, 1, 2, … Each takes `degree` more points, and a last one that runs short
 * has a lower degree. A closed path returns to the first point.
 */
export function bezierPath(points: readonly Point[], { degree = 3, closed = false } = {}): Curve {
  checkInteger('degree', degree, 1);
  checkBoolean('closed', closed);
  const { dimension } = packPoints('points', points, 2);
  const all = closed ? [...points, points[0]] : points;
  const breaks = packKnots(undefined, Math.ceil((all.length - 1) / degree) + 1);
  const coefficients = new Float64Array((breaks.length - 1) * (degree + 1) * dimension);
  for (let index = 0; index < breaks.length - 1; index++) {
    let controls = all.slice(index * degree, (index + 1) * degree + 1);
    while (controls.length <= degree) controls = elevateBezier(controls);
    controls.forEach((point, i) => coefficients.set(point, (index * (degree + 1) + i) * dimension));
  }
  return new Curve({ breaks, coefficients, degree, dimension, closed });
}

/** The control points n·(bᵢ₊₁ − bᵢ) of the derivative, which is one degree lower. */
export function bezierDerivative(points: readonly Point[]): number[][] {
  const { count } = packPoints('points', points, 2);
  return points.slice(1).map((next, i) => scale(subtract(next, points[i]), count - 1));
}

/** The same polynomial on [1, 2]. A next segment joins with Cᵏ when it shares the first k + 1 of these points. */
export const continueBezier = (points: readonly Point[]): number[][] =>
  deCasteljau(points, 2).map((row) => row[row.length - 1]);
