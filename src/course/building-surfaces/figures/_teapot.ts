// A teapot from four curves of [distance, height]: two profiles to turn, and two paths to sweep along.
import { greatest, least, pairs, range } from 'd3-array';
import {
  bezier,
  bezierPath,
  bspline,
  clampedKnots,
  frames,
  revolve,
  rotate,
  samplePoints,
  sweep,
  type Curve,
  type Mesh,
  type Point,
} from 'splinebook/engine';
import { remembering, type Finish } from 'splinebook/kit';

export type Piece = 'body' | 'lid' | 'spout' | 'handle';
export type Design = Record<Piece, readonly Point[]>;

/** The lid is measured from the rim, and the spout and the handle from the wall, so that they stay on as the body changes. */
export const DESIGN: Design = {
  body: [
    [1.15, 0],
    [1.85, 0.2],
    [2.35, 1.15],
    [2.05, 2.1],
    [1.55, 2.5],
    [1.05, 2.6],
  ],
  lid: [
    [1, 0],
    [0.85, 0.3],
    [0.2, 0.35],
    [0, 0.55],
    [0.35, 0.75],
    [0.25, 1.05],
    [0, 1.05],
  ],
  spout: [
    [-0.1, 0.95],
    [1.5, 0.85],
    [0.8, 2.2],
    [1.85, 2.65],
  ],
  handle: [
    [-0.2, 2],
    [2, 3.1],
    [2.3, 0.95],
    [-0.2, 0.65],
  ],
};

const profileOf = (points: readonly Point[]): Curve =>
  bspline(points, { knots: clampedKnots(points.length, 3) });

export const curveOf = (piece: Piece, points: readonly Point[]): Curve =>
  piece === 'body' || piece === 'lid' ? profileOf(points) : bezier(points);

/** The body's greatest radius at a height, or that of its nearest end. */
function wallAt(wall: readonly Point[], height: number): number {
  const crossings = pairs(wall)
    .filter(([a, b]) => (a[1] - height) * (b[1] - height) <= 0 && a[1] !== b[1])
    .map(([a, b]) => a[0] + ((b[0] - a[0]) * (height - a[1])) / (b[1] - a[1]));
  return greatest(crossings) ?? (least(wall, ([, z]) => Math.abs(z - height)) as Point)[0];
}

/** Point i of a piece stands at x = origin[0] + stretch·distance, z = origin[1] + height. */
export function anchorOf(design: Design, piece: Piece): (i: number) => { origin: Point; stretch: number } {
  const [radius, height] = design.body[design.body.length - 1];
  if (piece === 'body') return () => ({ origin: [0, 0], stretch: 1 });
  if (piece === 'lid') return () => ({ origin: [0, height], stretch: Math.max(radius, 0.1) });
  const wall = samplePoints(profileOf(design.body), 49);
  const side = piece === 'spout' ? -1 : 1;
  return (i) => {
    const root = design[piece][piece === 'handle' && i > 1 ? 3 : 0];
    // The spout's root is thick, and all of it must start inside the wall.
    const reach = piece === 'spout' ? 0.55 : 0;
    const nearest = Math.min(...[-reach, 0, reach].map((rise) => wallAt(wall, root[1] + rise)));
    return { origin: [side * nearest, 0], stretch: side };
  };
}

/** The control points of a piece, as [x, z] in the plane y = 0. */
export function placed(design: Design, piece: Piece): Point[] {
  const anchor = anchorOf(design, piece);
  return design[piece].map(([out, up], i) => {
    const { origin, stretch } = anchor(i);
    return [origin[0] + stretch * out, origin[1] + up];
  });
}

type Shaper = (isFine: boolean) => Mesh;

const turned =
  (profile: Curve, along: number, around: number): Shaper =>
  (isFine) =>
    revolve(profile, isFine ? { along: 5 * along + 3, around: 56 } : { along, around });

/** An ellipse, with its width across the pot, swept along a path. */
function swept(path: readonly Point[], along: number, width: number, radius: (t: number) => number): Shaper {
  const curve = bezier(path.map(([x, z]) => [x, 0, z]));
  return (isFine) => {
    const sides = isFine ? 20 : 6;
    const ring = range(sides + 1).map((j) => rotate([1, 0], (2 * Math.PI * j) / sides));
    const section = ring.map(([x, y]) => [width * x, y]);
    return sweep(frames(curve, (isFine ? 4 * along : along) + 1, { normal: [0, 1, 0] }), section, radius);
  };
}

const spoutRadius = (t: number): number => 0.17 + 0.45 * (1 - t) ** 1.6 + 0.03 * t ** 12;
const handleRadius = (t: number): number => 0.125 + 0.08 * (2 * t - 1) ** 2;

/**
 * A bead round the rim, and a foot that closes the bottom. The bead starts and ends on the rim:
 * flat facets are painted from far to near, and would be ragged where it cut into the body or the lid.
 */
const beadAt = ([r, z]: Point): Curve =>
  bezier([
    [r, z],
    [r + 0.32, z + 0.1],
    [r - 0.05, z + 0.36],
    [r, z],
  ]);
const footAt = ([r, z]: Point): Curve =>
  bezier([
    [r + 0.05, z - 0.2],
    [r + 0.25, z - 0.18],
    [r + 0.05, z - 0.08],
    [r, z + 0.02],
  ]);
const baseAt = ([r, z]: Point): Curve =>
  bezier([
    [0, z - 0.2],
    [r + 0.05, z - 0.2],
  ]);

const rememberedMesh = remembering<Mesh>(64);

export function teapotSolids(design: Design): [Mesh, Finish][] {
  const [body, lid, spout, handle] = (['body', 'lid', 'spout', 'handle'] as const).map((piece) =>
    placed(design, piece),
  );
  const [foot, rim] = [body[0], body[body.length - 1]];
  const lidCurve = profileOf(lid);
  const halfLid = (first: number): Curve =>
    bezierPath([...lidCurve.controlPoints(first), ...lidCurve.controlPoints(first + 1).slice(1)]);
  const parts: [string, unknown, Finish['paint'], Shaper][] = [
    ['body', body, 'red', turned(profileOf(body), 8, 16)],
    ['lid', lid, 'red', turned(halfLid(0), 3, 16)],
    ['knob', lid, 'gold', turned(halfLid(2), 4, 8)],
    ['rim', rim, 'gold', turned(beadAt(rim), 3, 16)],
    ['foot', foot, 'gold', turned(footAt(foot), 1, 16)],
    ['base', foot, 'gold', turned(baseAt(foot), 1, 16)],
    ['spout', spout, 'red', swept(spout, 9, 1, spoutRadius)],
    ['handle', handle, 'red', swept(handle, 11, 1.35, handleRadius)],
  ];
  return parts.map(([name, data, paint, shape]) => [
    rememberedMesh(JSON.stringify([name, data]), () => shape(false)),
    { paint, back: 'gold', gloss: true, fine: () => shape(true) },
  ]);
}
