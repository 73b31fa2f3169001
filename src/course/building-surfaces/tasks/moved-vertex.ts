import { catmullClark, type Point } from 'splinebook/engine';
import { defineTask } from 'splinebook/task';
import { CAGES } from '../figures/_cages.ts';

const PYRAMID = {
  vertices: [
    [0, 0, 0],
    [4, 0, 0],
    [4, 4, 0],
    [0, 4, 0],
    [1, 2, 6],
  ],
  faces: [
    [3, 2, 1, 0],
    [0, 1, 4],
    [1, 2, 4],
    [2, 3, 4],
    [3, 0, 4],
  ],
};

export default defineTask({
  signature: 'movedVertex(vertices, faces, i)',
  reference: (vertices: Point[], faces: number[][], i: number) =>
    catmullClark({ vertices, faces }).vertices[i],
  // Valences 3, 4 and 5, among quads and among triangles.
  cases: () =>
    [CAGES.cube, PYRAMID, CAGES.boot].flatMap(({ vertices, faces }) =>
      [1, 4].map((i): [Point[], number[][], number] => [[...vertices], faces.map((face) => [...face]), i]),
    ),
});
