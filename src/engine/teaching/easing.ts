import { checkFinite, checkPoint, CurveError } from '../core/checks.ts';
import type { Point } from '../core/vector.ts';
import { bezier } from '../families/bezier.ts';

/** CSS's cubic-bezier(x₁, y₁, x₂, y₂) at a time from 0 to 1: the t at which x(t) is that time, and y there. */
export function easingAt(first: Point, second: Point, time: number): { t: number; value: number } {
  for (const [name, point] of Object.entries({ first, second })) {
    checkPoint(name, point, 2);
    if (point[0] < 0 || point[0] > 1)
      throw new CurveError(`${name}[0]`, `must be from 0 to 1, but is ${point[0]}`);
  }
  checkFinite('time', time);
  const curve = bezier([[0, 0], first, second, [1, 1]]);
  let t = time <= 0 ? 0 : time >= 1 ? 1 : 0.5;
  // x never falls, so halving finds it.
  for (let step = 0.25; t > 0 && t < 1 && step > 1e-15; step /= 2)
    t += step * Math.sign(time - curve.at(t)[0]);
  return { t, value: curve.at(t)[1] };
}
