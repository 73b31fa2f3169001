// The solids of a ride: its track, its posts, its car and the grass.
import { range } from 'd3-array';
import {
  add,
  cross,
  meshOfPolygons,
  scale,
  sweep,
  unit,
  weightedSum,
  type Mesh,
  type Point,
} from 'splinebook/engine';
import type { Finish } from 'splinebook/kit';
import { SAMPLES, type Ride } from './_ride.ts';

export type Piece = [Mesh, Finish];

const BOX_FACES = [
  [0, 2, 3, 1],
  [4, 5, 7, 6],
  [0, 1, 5, 4],
  [2, 6, 7, 3],
  [0, 4, 6, 2],
  [1, 3, 7, 5],
];
const GAUGE = 0.85;

/** Each box is a centre and three right-handed half-edges. */
function boxes(all: Point[][]): Mesh {
  const vertices = all.flatMap((box) =>
    range(8).map((corner) => weightedSum(box, [1, ...[1, 2, 4].map((bit) => (corner & bit ? 1 : -1))])),
  );
  return meshOfPolygons(
    { vertices, faces: all.flatMap((_, i) => BOX_FACES.map((face) => face.map((corner) => 8 * i + corner))) },
    { smooth: false },
  );
}

function tiles(reach: number, count: number, parity: number): Mesh {
  const side = count + 1;
  const vertices = range(side * side).map((k) =>
    [k % side, Math.floor(k / side)].map((i) => reach * ((2 * i) / count - 1)).concat(0),
  );
  const firsts = range(count * count).flatMap((k) => {
    const [column, row] = [k % count, Math.floor(k / count)];
    return (column + row) % 2 === parity ? row * side + column : [];
  });
  return meshOfPolygons({
    vertices,
    faces: firsts.map((first) => [first, first + 1, first + side + 1, first + side]),
  });
}

const LAMP = unit([-0.4, -0.5, 0.8]);
const grassOf = (reach: number, count: number): Piece[] =>
  (['green', 'moss'] as const).map((paint, parity) => [
    tiles(reach, count, parity),
    { paint, isGround: true, toLamp: LAMP },
  ]);

let grass: Record<'near' | 'far', Piece[]> | undefined;
export const grassFor = (view: 'near' | 'far'): Piece[] =>
  (grass ??= { near: grassOf(27, 6), far: grassOf(220, 22) })[view];

const circle = (x: number, y: number, radius: number, sides: number): Point[] =>
  range(sides + 1).map((i) => [
    x + radius * Math.cos((2 * Math.PI * i) / sides),
    y + radius * Math.sin((2 * Math.PI * i) / sides),
  ]);

function piecesOf({ points, tangents, ups }: Ride): Piece[] {
  const frames = (stride: number): Parameters<typeof sweep>[0] =>
    range(0, SAMPLES + 1, stride).map((i) => ({
      point: [...points[i]],
      tangent: [...tangents[i]],
      normal: [...ups[i]],
      binormal: cross(tangents[i], ups[i]),
    }));
  const rails = [-GAUGE, GAUGE].map((side): Piece => [
    sweep(frames(4), [
      [0.08, side - 0.16],
      [0.08, side + 0.16],
    ]),
    { paint: 'red', gloss: true, toLamp: LAMP, fine: () => sweep(frames(1), circle(0.05, side, 0.16, 8)) },
  ]);
  const deck: Piece = [
    sweep(frames(4), [
      [-0.1, -GAUGE],
      [-0.1, GAUGE],
    ]),
    {
      paint: 'gold',
      back: 'violet',
      toLamp: LAMP,
      fine: () =>
        sweep(frames(1), [
          [-0.12, -0.5],
          [-0.12, 0.5],
        ]),
    },
  ];
  const ties = (stride: number): Mesh =>
    boxes(
      frames(stride).map(({ point, tangent, normal, binormal }) => [
        add(point, scale(normal, -0.1)),
        scale(tangent, 0.1),
        scale(normal, 0.05),
        scale(binormal, GAUGE),
      ]),
    );
  const footings = range(0, SAMPLES, 10).filter((i) => ups[i][2] > 0.6 && points[i][2] > 1);
  const posts = [0, ...footings].map((i): Point[] => [
    [points[i][0], points[i][1], points[i][2] / 2 - 0.2],
    [0.13, 0, 0],
    [0, 0.13, 0],
    [0, 0, points[i][2] / 2 - 0.2],
  ]);
  const flatPosts = posts.map(([[x, y, z]]) => [
    [x - 0.13, y - 0.13, 0],
    [x + 0.13, y + 0.13, 0],
    [x + 0.13, y + 0.13, 2 * z],
    [x - 0.13, y - 0.13, 2 * z],
  ]);
  const steel: Finish = { paint: 'steel', toLamp: LAMP };
  return [
    deck,
    ...rails,
    [ties(SAMPLES), { ...steel, fine: () => ties(2) }],
    [
      meshOfPolygons({ vertices: flatPosts.flat(), faces: flatPosts.map((_, i) => range(4 * i, 4 * i + 4)) }),
      { ...steel, isGround: true, fine: () => boxes(posts) },
    ],
  ];
}

const built = new WeakMap<Ride, Piece[]>();

export function trackFor(ride: Ride): Piece[] {
  if (!built.has(ride)) built.set(ride, piecesOf(ride));
  return built.get(ride) ?? [];
}

/** A car and its rider, larger than life so that they can be seen from afar. */
export function carAt(point: Point, forward: Point, up: Point): Piece[] {
  const box = (height: number, [length, tall, width]: Point): Mesh =>
    boxes([
      [
        add(point, scale(up, height)),
        scale(forward, length),
        scale(up, tall),
        scale(cross(forward, up), width),
      ],
    ]);
  return [
    [box(0.9, [2.4, 0.7, 1.2]), { paint: 'blue', toLamp: scale(LAMP, 0.3) }],
    [box(2.6, [0.65, 1, 0.65]), { paint: 'orange', toLamp: LAMP }],
  ];
}
