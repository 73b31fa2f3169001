import { checkFinite, checkInteger, checkPoint, checkPositive, CurveError } from '../core/checks.ts';
import { checkCurve, type Curve } from '../core/curve.ts';
import { arcLength, parameterAtLength } from '../measure/arc-length.ts';
import { lengthTable, lookUpLength } from './length-table.ts';
import { nearest, type Nearest } from '../measure/nearest.ts';
import { add, dot, lerp, norm, rotate, scale, subtract, unit, type Point } from '../core/vector.ts';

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

/** Finds the aim from a position, as `aimAhead` does for one curve. */
export type Aimer = (position: Point, lookAhead: number) => Aim;

function checkLookAhead(lookAhead: number): void {
  checkFinite('lookAhead', lookAhead);
  if (lookAhead < 0) throw new CurveError('lookAhead', `must not be negative, but is ${lookAhead}`);
}

function checkPlane(curve: Curve): void {
  checkCurve(curve);
  if (curve.dimension !== 2)
    throw new CurveError('curve', `has dimension ${curve.dimension}, but must have dimension 2`);
}

/** The point `lookAhead` further along the curve than the one nearest to `position`. */
export function aimAhead(curve: Curve, position: Point, lookAhead: number): Aim {
  checkLookAhead(lookAhead);
  const foot = nearest(curve, position);
  const t = parameterAtLength(curve, arcLength(curve, curve.domain[0], foot.t) + lookAhead);
  return { foot, target: curve.at(t), t };
}

/** A much quicker `aimAhead`, which stands `chords` chords in for a plane curve. Its points lie on them. */
export function aimByChords(curve: Curve, chords: number): Aimer {
  checkPlane(curve);
  const rows = lengthTable(curve, chords);
  const corners = rows.map(({ t }) => curve.at(t));
  const [xs, ys] = [0, 1].map((axis) => Float64Array.from(corners, (corner) => corner[axis]));
  const total = rows[chords].s;
  return (position, lookAhead) => {
    checkPoint('position', position, 2);
    checkLookAhead(lookAhead);
    const [x, y] = position;
    let [best, share, least] = [0, 0, Infinity];
    // This is nearestOnLine for each chord, written out so that it makes no arrays.
    for (let i = 0; i < chords; i++) {
      const vx = xs[i + 1] - xs[i];
      const vy = ys[i + 1] - ys[i];
      const wx = x - xs[i];
      const wy = y - ys[i];
      const u = Math.min(1, Math.max(0, (wx * vx + wy * vy) / (vx * vx + vy * vy || 1)));
      const squared = (wx - u * vx) ** 2 + (wy - u * vy) ** 2;
      if (squared < least) [best, share, least] = [i, u, squared];
    }
    const [from, to] = [rows[best], rows[best + 1]];
    const foot = {
      t: from.t + share * (to.t - from.t),
      point: lerp(corners[best], corners[best + 1], share),
      distance: Math.sqrt(least),
    };
    const ahead = from.s + share * (to.s - from.s) + lookAhead;
    const { t, index } = lookUpLength(rows, curve.closed && total > 0 ? ahead % total : ahead);
    const part = (t - rows[index].t) / (rows[index + 1].t - rows[index].t);
    return { foot, target: lerp(corners[index], corners[index + 1], part), t };
  };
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
  aim: Aimer = (position, ahead) => aimAhead(curve, position, ahead),
): (Follower & Aim)[] {
  checkPlane(curve);
  checkInteger('steps', steps, 1);
  const aimed = (follower: Follower): Follower & Aim => {
    const { foot, target, t } = aim(follower.position, lookAhead);
    return { position: follower.position, heading: follower.heading, foot, target, t };
  };
  const run = [aimed(start)];
  for (let i = 0; i < steps; i++) run.push(aimed(steer(run[i], run[i].target, motion)));
  return run;
}
