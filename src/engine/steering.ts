import { checkFinite, checkInteger, checkPoint, checkPositive, CurveError } from './checks.ts';
import { checkCurve, type Curve } from './curve.ts';
import { arcLength, parameterAtLength } from './measure/arc-length.ts';
import { nearest, type Nearest } from './measure/nearest.ts';
import { add, dot, norm, rotate, scale, subtract, unit, type Point } from './vector.ts';

/** A vehicle in the plane. Only the direction of `heading` matters. */
export interface Follower {
  position: Point;
  heading: Point;
}

export interface Aim {
  foot: Nearest;
  target: Point;
  /** The parameter of the target. */
  t: number;
}

export interface Motion {
  /** The distance covered in one step. */
  stride: number;
  /** The radius of the tightest turn. */
  radius: number;
}

/** The point `lookAhead` further along the curve than the one nearest to `position`. */
export function aimAhead(curve: Curve, position: Point, lookAhead: number): Aim {
  checkFinite('lookAhead', lookAhead);
  if (lookAhead < 0) throw new CurveError('lookAhead', `must not be negative, but is ${lookAhead}`);
  const foot = nearest(curve, position);
  const t = parameterAtLength(curve, arcLength(curve, curve.domain[0], foot.t) + lookAhead);
  return { foot, target: curve.at(t), t };
}

/** One step: turn towards the target by at most stride/radius radians, then move forward. */
export function steer({ position, heading }: Follower, target: Point, { stride, radius }: Motion): Follower {
  checkPoint('position', position, 2);
  checkPoint('heading', heading, 2);
  checkPoint('target', target, 2);
  checkPositive('stride', stride);
  checkPositive('radius', radius);
  if (norm(heading) === 0) throw new CurveError('heading', 'must not be the zero vector');
  const wanted = subtract(target, position);
  const leftwards = heading[0] * wanted[1] - heading[1] * wanted[0];
  const angle = norm(wanted) === 0 ? 0 : Math.atan2(leftwards, dot(heading, wanted));
  const turned = rotate(unit(heading), Math.sign(angle) * Math.min(Math.abs(angle), stride / radius));
  return { position: add(position, scale(turned, stride)), heading: turned };
}

/** A follower that chases a plane curve: its state and aim at the start, and after each of `steps` steps. */
export function chase(
  curve: Curve,
  start: Follower,
  { lookAhead, steps, ...motion }: Motion & { lookAhead: number; steps: number },
): (Follower & Aim)[] {
  checkCurve(curve);
  checkInteger('steps', steps, 1);
  if (curve.dimension !== 2)
    throw new CurveError('curve', `has dimension ${curve.dimension}, but must have dimension 2`);
  const aimed = (follower: Follower): Follower & Aim => ({
    ...follower,
    ...aimAhead(curve, follower.position, lookAhead),
  });
  const run = [aimed(start)];
  for (let i = 0; i < steps; i++) run.push(aimed(steer(run[i], run[i].target, motion)));
  return run;
}
