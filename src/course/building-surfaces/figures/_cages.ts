// Closed cages of quads. Seen from outside, each face runs anticlockwise.
import { range } from 'd3-array';
import type { Point, Polygons } from 'splinebook/engine';

/** An outline of [x, z], drawn out from y = −depth to depth. `tiles` fill it, and `loops` are its boundaries. */
function slab(outline: readonly Point[], depth: number, tiles: number[][], loops: number[][]): Polygons {
  const size = outline.length;
  const walls = loops.flatMap((loop) =>
    loop.map((from, i) => {
      const to = loop[(i + 1) % loop.length];
      return [to, from, from + size, to + size];
    }),
  );
  return {
    vertices: [-depth, depth].flatMap((y) => outline.map(([x, z]) => [x, y, z])),
    faces: [...tiles, ...tiles.map((tile) => tile.map((i) => i + size).reverse()), ...walls],
  };
}

const square = (half: number): Point[] => [
  [-half, -half],
  [half, -half],
  [half, half],
  [-half, half],
];

export const CAGES = {
  cube: slab(square(1), 1, [range(4)], [range(4)]),
  boot: slab(
    [
      [-1.3, -1.3],
      [0, -1.3],
      [1.6, -1.3],
      [1.6, -0.2],
      [0, 0],
      [0, 1.4],
      [-1.3, 1.4],
      [-1.3, 0],
    ],
    0.65,
    [
      [0, 1, 4, 7],
      [1, 2, 3, 4],
      [7, 4, 5, 6],
    ],
    [range(8)],
  ),
  ring: slab(
    [...square(1.4), ...square(0.55)],
    0.5,
    range(4).map((i) => [i, (i + 1) % 4, 4 + ((i + 1) % 4), 4 + i]),
    [range(4), [7, 6, 5, 4]],
  ),
};

/** Each edge once, as the indices of its ends. In a closed mesh, its two faces run along it in opposite ways. */
export const edgesOf = ({ faces }: Polygons): number[][] =>
  faces
    .flatMap((face) => face.map((from, i) => [from, face[(i + 1) % face.length]]))
    .filter(([a, b]) => a < b);

export const linesOf = (mesh: Polygons): Point[][] =>
  edgesOf(mesh).map((ends) => ends.map((i) => mesh.vertices[i]));
