import { expect, test } from 'vitest';
import { bezier, catmullClark, frames, meshOfPolygons, revolve, sweep } from '../../../src/engine/index.ts';
import { expectClose } from '../../support/close.ts';

const CUBE = {
  vertices: [0, 1, 2, 3, 4, 5, 6, 7].map((i) => [1, 2, 4].map((bit) => (i & bit ? 1 : -1))),
  faces: [
    [0, 2, 3, 1],
    [4, 5, 7, 6],
    [0, 1, 5, 4],
    [2, 6, 7, 3],
    [0, 4, 6, 2],
    [1, 3, 7, 5],
  ],
};

test('one step of the cube', () => {
  const { vertices, faces } = catmullClark(CUBE);
  expect([vertices.length, faces.length]).toEqual([26, 24]);
  expectClose(vertices[7], [5 / 9, 5 / 9, 5 / 9]);
  expect(vertices).toContainEqual([0.75, 0.75, 0]);
  // The faces still run the same way round.
  expectClose(meshOfPolygons({ vertices, faces }).normals.subarray(21, 24), Array(3).fill(1 / Math.sqrt(3)));
});

test('triangles become quadrilaterals', () => {
  const tetrahedron = {
    vertices: [
      [1, 1, 1],
      [1, -1, -1],
      [-1, 1, -1],
      [-1, -1, 1],
    ],
    faces: [
      [0, 1, 2],
      [0, 3, 1],
      [0, 2, 3],
      [1, 3, 2],
    ],
  };
  const { vertices, faces } = catmullClark(tetrahedron);
  expect([vertices.length, faces.map(({ length }) => length)]).toEqual([14, Array(12).fill(4)]);
  // F = P/9 and R = P/3, so (F + 2R)/3 = 7P/27.
  expectClose(vertices[0], Array(3).fill(7 / 27));
});

test('a grid follows the B-spline’s masks, inside and along its boundary', () => {
  const vertices = [0, 8, 0, 0, 64, 0, 0, 0, 0].map((z, i) => [i % 3, Math.floor(i / 3), z]);
  const refined = catmullClark({
    vertices,
    faces: [0, 1, 3, 4].map((i) => [i, i + 1, i + 4, i + 3]),
  }).vertices;
  expectClose(
    [refined[4], refined[1], refined[0]],
    [
      [1, 1, (36 * 64 + 6 * 8) / 64],
      [1, 0, 6],
      [1 / 8, 1 / 8, 1],
    ],
  );
  expect(refined).toContainEqual([0.5, 0, 4]);
});

test('a bad mesh is refused', () => {
  expect(() => catmullClark({ ...CUBE, faces: [[0, 1, 9]] })).toThrow('faces[0] must list');
  expect(() => catmullClark({ ...CUBE, faces: [2, 3, 4].map((i) => [0, 1, i]) })).toThrow(
    'at most two at an edge',
  );
});

test('a cylinder, turned or swept, faces outwards', () => {
  const ring = [0, 1, 2, 3, 4].map((i) => [2 * Math.cos((i * Math.PI) / 2), 2 * Math.sin((i * Math.PI) / 2)]);
  for (const { points, normals } of [
    revolve(
      bezier([
        [2, 0],
        [2, 3],
      ]),
    ),
    sweep(
      frames(
        bezier([
          [0, 0, 0],
          [0, 0, 3],
        ]),
        3,
      ),
      ring,
    ),
  ])
    expectClose(
      normals,
      [...points].map((value, k) => (k % 3 === 2 ? 0 : value / 2)),
    );
});
