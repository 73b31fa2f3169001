// The three rules for a rider's up vector, as frames along a curve.
import {
  across,
  angleAbout,
  carryNormal,
  cross,
  frames,
  frenetFrame,
  uprightFrame,
  type Curve,
  type Frame,
  type Point,
} from 'splinebook/engine';
import { say } from 'splinebook/kit';

export const RULES = { upright: 'Upright', frenet: 'Frenet', least: 'Least twist' };
export type Rule = keyof typeof RULES;

/** The colours of the frame's axes, and of Frenet's two. */
export const COLOURS = { e: 2, u: 3, w: 4, n: 5, b: 6 };

export const withNormal = (frame: Frame, normal: Point): Frame => ({
  ...frame,
  normal: [...normal],
  binormal: cross(frame.tangent, normal),
});

/** Where a rule has no answer, the last up vector is kept. The least-twist frame starts upright. */
export function framesBy(rule: Rule, curve: Curve, count: number): Frame[] {
  const carried = frames(curve, count, { normal: [0, 0, 1] });
  if (rule === 'least') return carried;
  const frameAt = rule === 'frenet' ? frenetFrame : uprightFrame;
  let last = carried[0].normal;
  return carried.map((frame) => {
    last = frameAt(curve, frame.t)?.normal ?? across(last, frame.tangent) ?? frame.normal;
    return withNormal(frame, last);
  });
}

/** ∫|ω| ds: at each step, the angle between the next up vector and the one carried there without twist. */
export const totalTwist = (path: readonly Frame[]): number =>
  path
    .slice(1)
    .reduce(
      (sum, to, i) =>
        sum + Math.abs(angleAbout(to.tangent, carryNormal(path[i].normal, path[i], to), to.normal)),
      0,
    );

export const degrees = (angle: number): string => `${say((180 * angle) / Math.PI, 0)}°`;
