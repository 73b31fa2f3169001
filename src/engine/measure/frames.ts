// Three axes at each point of a curve in space. A plane curve is taken to lie in z = 0.
import { checkInteger, checkPoint, CurveError } from '../core/checks.ts';
import { checkCurve, type Curve, type Side } from '../core/curve.ts';
import { add, cross, dot, norm, scale, subtract, unit, type Point } from '../core/vector.ts';
import { curvatureVector } from './curvature.ts';

export interface Frame {
  t: number;
  point: number[];
  tangent: number[];
  normal: number[];
  /** tangent × normal. */
  binormal: number[];
}

/** Steps of double reflection in each segment, however few frames are asked for. Its error falls as their fourth power. */
const STEPS = 48;

const inSpace = ([x, y = 0, z = 0]: Point): number[] => [x, y, z];

function checkInSpace(curve: Curve): void {
  checkCurve(curve);
  if (curve.dimension > 3)
    throw new CurveError('curve', `must have at most 3 dimensions, but has ${curve.dimension}`);
}

function placeAt(curve: Curve, t: number, side?: Side): Pick<Frame, 't' | 'point' | 'tangent'> {
  const tangent = inSpace(curve.tangent(t, side));
  return { t, point: inSpace(curve.at(t, side)), tangent: norm(tangent) > 0 ? tangent : [1, 0, 0] };
}

/** The unit part of `vector` across a unit tangent. Nothing, if it lies along it. */
export function across(vector: Point, tangent: Point): number[] | undefined {
  const rest = subtract(vector, scale(tangent, dot(vector, tangent)));
  return norm(rest) > 1e-9 * norm(vector) ? unit(rest) : undefined;
}

const framed = (place: ReturnType<typeof placeAt>, normal: number[]): Frame => ({
  ...place,
  normal,
  binormal: cross(place.tangent, normal),
});

/** Its normal points to the centre of the turn. Where the curve is straight there is none. */
export function frenetFrame(curve: Curve, t: number): Frame | undefined {
  checkInSpace(curve);
  const [place, bend] = [placeAt(curve, t), inSpace(curvatureVector(curve, t))];
  const size = norm(curve.derivative(t)) * curve.timeScale(curve.locate(t).index);
  const normal = norm(bend) * size > 1e-9 ? across(bend, place.tangent) : undefined;
  return normal && framed(place, normal);
}

/** Its normal is as near to `up` as it can be. Where the curve runs along `up` there is none. */
export function uprightFrame(curve: Curve, t: number, up: Point = [0, 0, 1]): Frame | undefined {
  checkInSpace(curve);
  checkPoint('up', up, 3);
  const place = placeAt(curve, t);
  const normal = across(up, place.tangent);
  return normal && framed(place, normal);
}

/** τ = (Q′ × Q″)·Q‴ / |Q′ × Q″|², or zero where the curve is straight. */
export function torsion(curve: Curve, t: number): number {
  if (!frenetFrame(curve, t)) return 0;
  const [velocity, acceleration, jerk] = [1, 2, 3].map((order) => inSpace(curve.derivative(t, order)));
  const axis = cross(velocity, acceleration);
  return dot(axis, jerk) / dot(axis, axis);
}

/** The mirror image in the plane through the origin that is square to `mirror`. A zero mirror changes nothing. */
export const reflect = (vector: Point, mirror: Point): number[] =>
  subtract(vector, scale(mirror, (2 * dot(vector, mirror)) / (dot(mirror, mirror) || 1)));

/** The angle that turns `from` into `to` about the unit `axis`, from −π to π. */
export const angleAbout = (axis: Point, from: Point, to: Point): number =>
  Math.atan2(dot(cross(from, to), axis), dot(from, to));

/** A vector that is square to the unit `axis`, turned about it. */
export const turnAbout = (axis: Point, vector: Point, angle: number): number[] =>
  add(scale(vector, Math.cos(angle)), scale(cross(axis, vector), Math.sin(angle)));

type Place = Pick<Frame, 'point' | 'tangent'>;

/** One step of double reflection: in the plane halfway between the points, and then in the one that mends the tangent. */
export function carryNormal(normal: Point, from: Place, to: Place): number[] {
  const chord = subtract(to.point, from.point);
  // With no chord, as at a corner, this mirror gives the least turn from one tangent to the other.
  const first = norm(chord) > 1e-12 * norm(to.point) ? chord : from.tangent;
  const second = subtract(to.tangent, reflect(from.tangent, first));
  const mirrored = reflect(normal, first);
  return (
    across(norm(second) > 1e-9 ? reflect(mirrored, second) : mirrored, to.tangent) ?? anyAcross(to.tangent)
  );
}

const anyAcross = (tangent: Point): number[] =>
  across([0, 0, 1], tangent) ?? (across([1, 0, 0], tangent) as number[]);

export interface FrameOptions {
  /** The first normal is as near to this as it can be. Left out, it is Frenet's, where there is one. */
  normal?: Point;
  /** If false, a closed curve keeps the twist with which its frame comes back. */
  shareTwist?: boolean;
}

/** Rotation-minimising frames at equal steps of t. A closed curve's twist is shared out by distance. */
export function frames(
  curve: Curve,
  count: number,
  { normal: wanted, shareTwist = true }: FrameOptions = {},
): Frame[] {
  checkInSpace(curve);
  checkInteger('count', count, 2);
  if (wanted !== undefined) checkPoint('normal', wanted, 3);
  const [start, end] = curve.domain;
  let place = placeAt(curve, start);
  let normal =
    (wanted ? across(wanted, place.tangent) : frenetFrame(curve, start)?.normal) ?? anyAcross(place.tangent);
  let travelled = 0;
  const moveTo = (next: typeof place): void => {
    normal = carryNormal(normal, place, next);
    travelled += norm(subtract(next.point, place.point));
    place = next;
  };
  const made = [{ frame: framed(place, normal), travelled }];
  for (let i = 1, segment = 0; i < count; i++) {
    const t = i === count - 1 ? end : start + ((end - start) * i) / (count - 1);
    while (place.t < t) {
      const [from, knot] = [place.t, curve.breaks[segment + 1]];
      const to = Math.min(t, knot);
      const steps = Math.ceil((STEPS * (to - from)) / (knot - curve.breaks[segment]));
      for (let k = 1; k <= steps; k++)
        moveTo(placeAt(curve, k === steps ? to : from + ((to - from) * k) / steps, 'left'));
      if (to === knot && ++segment < curve.segmentCount) moveTo(placeAt(curve, knot));
    }
    made.push({ frame: framed(place, normal), travelled });
  }
  if (!curve.closed || !shareTwist) return made.map(({ frame }) => frame);
  const [{ frame: first }] = made;
  const twist = angleAbout(first.tangent, carryNormal(normal, place, first), first.normal);
  return made.map(({ frame, travelled: so }, i) =>
    i === count - 1
      ? { ...structuredClone(first), t: end }
      : framed(frame, turnAbout(frame.tangent, frame.normal, (twist * so) / (travelled || 1))),
  );
}
