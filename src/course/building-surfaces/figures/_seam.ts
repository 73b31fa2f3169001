// Two Bézier patches that share the column at x = 0. Every row of their nets runs straight through it.
import { max, range } from 'd3-array';
import { add, distance, lerp, patch, type Point } from 'splinebook/engine';

export type Net = Point[][];

const SLOPES = [-0.55, -0.55, 0.55, 0.55];

export const LEFT: Net = SLOPES.map((slope, i) =>
  [-1.3, -1.3, -1, 0].map((share, j) => [j - 3, 1.6 * i - 2.4, share * slope]),
);

/** h₁ = g₃ + λ(g₃ − g₂), with a λ for each row. */
export const rightNet = (ratios: readonly number[]): Net =>
  LEFT.map(([, , before, shared], i) => {
    const after = lerp(shared, before, -ratios[i]);
    return [shared, after, ...[3.2, 4].map((x) => add(shared, [x, 0, 1.3 * SLOPES[i]]))];
  });

export interface SeamPoint {
  at: Point;
  normals: Point[];
  /** The angle between the two normals, in degrees. */
  crease: number;
}

export function alongSeam(ratios: readonly number[], steps: number): SeamPoint[] {
  const [left, right] = [patch(LEFT), patch(rightNet(ratios))];
  return range(steps + 1).map((i) => {
    const normals = [left.normal(1, i / steps), right.normal(0, i / steps)];
    const crease = (360 / Math.PI) * Math.asin(distance(normals[0], normals[1]) / 2);
    return { at: left.at(1, i / steps), normals, crease };
  });
}

export const worstCrease = (ratios: readonly number[]): number =>
  max(alongSeam(ratios, 24), ({ crease }) => crease) ?? 0;
