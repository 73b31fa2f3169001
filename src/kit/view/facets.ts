import { range } from 'd3-array';
import type { PatchMesh, Point } from '../../engine/index.ts';

/** One cell of a surface's grid, as it falls on the screen. */
export interface Facet {
  corners: Point[];
  row: number;
  column: number;
  isBack: boolean;
  /** From 0, in shadow, to 1. */
  light: number;
}

export interface Batch {
  colour: string;
  outlines: Point[][];
}

/** Facets stay between these two lights, so that they stand out from both a dark page and a white one. */
const AMBIENT = 0.1;
const BRIGHTEST = 0.9;

const SHADES = 40;
/** In shadow and in full light, for the front and for the back. */
const RAMPS = [
  [
    [18, 58, 102],
    [217, 236, 255],
  ],
  [
    [107, 52, 16],
    [255, 230, 204],
  ],
];

/** The facets of a mesh whose vertices fall at `flat`, lit from `lamp`, from far to near. */
export function litFacets(
  { steps, points, normals }: PatchMesh,
  flat: readonly Point[],
  toEye: Point,
  lamp: Point,
): Facet[] {
  const side = steps + 1;
  /** The mean over a facet's four corners of vector · direction. */
  const along = (vectors: Float64Array, first: number, direction: Point): number => {
    let sum = 0;
    for (let axis = 0, k = 3 * first; axis < 3; axis++, k++)
      sum +=
        direction[axis] * (vectors[k] + vectors[k + 3] + vectors[k + 3 * side] + vectors[k + 3 * side + 3]);
    return sum / 4;
  };
  const facets = range(steps * steps).map((i) => {
    const first = i + Math.floor(i / steps);
    return { first, depth: along(points, first, toEye) };
  });
  return facets
    .sort((a, b) => a.depth - b.depth)
    .map(({ first }): Facet => {
      const [a, b, c, d] = [flat[first], flat[first + 1], flat[first + side + 1], flat[first + side]];
      // Seen from behind, the corners run clockwise.
      const isBack = (c[0] - a[0]) * (d[1] - b[1]) < (c[1] - a[1]) * (d[0] - b[0]);
      const lit = Math.max(0, along(normals, first, lamp) * (isBack ? -1 : 1));
      return {
        corners: [a, b, c, d],
        row: Math.floor(first / side),
        column: first % side,
        isBack,
        light: AMBIENT + (BRIGHTEST - AMBIENT) * lit,
      };
    });
}

function colourOf(shade: number, isBack: boolean): string {
  const [dark, bright] = RAMPS[Number(isBack)];
  return `rgb(${dark.map((value, i) => Math.round(value + ((bright[i] - value) * shade) / SHADES))})`;
}

function boxOf({ corners: [a, b, c, d] }: Facet): number[] {
  return [
    Math.min(a[0], b[0], c[0], d[0]),
    Math.max(a[0], b[0], c[0], d[0]),
    Math.min(a[1], b[1], c[1], d[1]),
    Math.max(a[1], b[1], c[1], d[1]),
  ];
}

/**
 * Gathers facets, given from far to near, into a few paths of one colour each, in the order to paint them.
 * A facet goes one layer above any that it may hide. Close neighbours that face the same way only touch.
 */
export function batchFacets(facets: readonly Facet[]): Batch[] {
  const boxes = facets.map(boxOf);
  const layers = new Int32Array(facets.length);
  const batches = new Map<number, Batch>();
  facets.forEach(({ corners, row, column, isBack, light }, i) => {
    const box = boxes[i];
    for (let j = 0; j < i; j++) {
      const other = boxes[j];
      if (
        layers[j] < layers[i] ||
        other[0] >= box[1] ||
        other[1] <= box[0] ||
        other[2] >= box[3] ||
        other[3] <= box[2]
      )
        continue;
      const behind = facets[j];
      const mayHide =
        behind.isBack !== isBack || Math.abs(behind.row - row) > 3 || Math.abs(behind.column - column) > 3;
      if (mayHide) layers[i] = layers[j] + 1;
    }
    const shade = Math.round(SHADES * Math.min(1, light));
    const key = (2 * layers[i] + Number(isBack)) * (SHADES + 1) + shade;
    if (!batches.has(key)) batches.set(key, { colour: colourOf(shade, isBack), outlines: [] });
    batches.get(key)?.outlines.push(corners);
  });
  return [...batches].sort(([a], [b]) => a - b).map(([, batch]) => batch);
}
