import { describe, expect, test } from 'vitest';
import { patch, PATCH_BASES } from '../../../src/engine/index.ts';
import { convertPatch } from '../../../src/engine/surfaces/patch-basis.ts';
import { offsetMesh, patchMesh } from '../../../src/engine/surfaces/patch-mesh.ts';
import { expectClose } from '../../support/close.ts';
import { randomStream } from '../../support/random.ts';

const gridOf = (point: (i: number, j: number) => number[]): number[][][] =>
  [0, 1, 2, 3].map((i) => [0, 1, 2, 3].map((j) => point(i, j)));
const random = randomStream(3);
const rough = gridOf(() => [random(), random(), random()]);

describe('patchMesh', () => {
  test.each(PATCH_BASES)('agrees with the %s patch at every vertex', (basis) => {
    const [surface, mesh] = [patch(rough, { basis }), patchMesh(rough, 5, { basis })];
    const places = Array.from({ length: 36 }, (_, k) => [(k % 6) / 5, Math.floor(k / 6) / 5]);
    expectClose(
      mesh.points,
      places.map(([s, t]) => surface.at(s, t)),
    );
    expectClose(
      mesh.normals,
      places.map(([s, t]) => surface.normal(s, t)),
    );
  });

  test.each([1e-6, 1, 1e6])('takes the limit along a collapsed edge, at size %d', (size) => {
    const triangle = gridOf((i, j) => [size * j * (3 - i), size * i, 0]);
    expectClose(patchMesh(triangle, 6).normals, Array(49).fill([0, 0, 1]));
  });

  test.each([1, 14])('gives a patch with no area zero normals, in %d steps', (steps) => {
    for (const grid of [gridOf(() => [0, 0, 0]), gridOf((i, j) => [i + j, 2 * (i + j), 1])])
      expect(patchMesh(grid, steps).normals.every((value) => value === 0)).toBe(true);
  });

  test('names a bad argument', () => {
    expect(() => patchMesh(rough.slice(1), 4)).toThrow(/^grid must be 4 rows/);
    expect(() =>
      patchMesh(
        gridOf((i, j) => [i, j]),
        4,
      ),
    ).toThrow(/dimension 3/);
    expect(() => patchMesh(rough, 0)).toThrow(/^steps/);
    expect(() => patchMesh(rough, 4, { basis: 'nurbs' as never })).toThrow(/^basis/);
    expect(() => offsetMesh(patchMesh(rough, 1), NaN)).toThrow(/^distance/);
  });
});

test('offsetMesh lifts a flat patch', () => {
  const lifted = offsetMesh(
    patchMesh(
      gridOf((i, j) => [j, i, 0]),
      1,
    ),
    2,
  );
  expectClose(lifted.points, [0, 0, 2, 3, 0, 2, 0, 3, 2, 3, 3, 2]);
});

describe('convertPatch', () => {
  test('keeps the surface, between any two bases', () => {
    for (const from of PATCH_BASES) {
      for (const to of PATCH_BASES) {
        const converted = patch(convertPatch(rough, from, to), { basis: to });
        expectClose(converted.at(0.3, 0.8), patch(rough, { basis: from }).at(0.3, 0.8));
      }
    }
  });

  test('names a bad argument', () => {
    expect(() => convertPatch([], 'bezier', 'hermite')).toThrow(/^grid/);
    expect(() => convertPatch(rough, 'bezier', 'nurbs' as never)).toThrow(/^to/);
  });
});
