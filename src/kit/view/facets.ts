// Solids as flat polygons: the first paint, the print, the export, and all there is without WebGL.
import { pairs, sum } from 'd3-array';
import { interpolateRound } from 'd3-interpolate';
import { dot, lerp, unit, type Point } from '../../engine/index.ts';
import {
  areaOf,
  boxOf,
  lampOf,
  NEAR,
  PAINTS,
  stripeAt,
  verticesInView,
  type Camera,
  type Paint,
  type Scene,
  type Solid,
} from './scene.ts';

/** One face, or a piece of one, as it falls on the screen. */
export interface Facet {
  corners: Point[];
  /** Its place in its grid. Faces of different solids, or of no grid, are far apart. */
  row: number;
  column: number;
  isBack: boolean;
  /** From 0, in shadow, to 1. */
  light: number;
  paint?: Paint;
}

export interface Batch {
  colour: string;
  outlines: Point[][];
}

/** Facets stay between these two lights, so that they stand out from both a dark page and a white one. */
const AMBIENT = 0.1;
const BRIGHTEST = 0.9;
const SHADES = 40;

/** The part of a polygon where `height`, which is linear, is not negative. */
function clipped(corners: Point[], height: (corner: Point) => number): Point[] {
  return corners.flatMap((from, i) => {
    const to = corners[(i + 1) % corners.length];
    const [a, b] = [height(from), height(to)];
    return [...(a >= 0 ? [from] : []), ...(a * b < 0 ? [lerp(from, to, a / (a - b))] : [])];
  });
}

function inPerspective(corners: Point[], { reach, half: [x, y] }: Camera): Point[] {
  const sides = [
    (p: Point) => -p[2] - NEAR * reach,
    ...[-1, 1].flatMap((sign) => [
      (p: Point) => -p[2] * x + sign * p[0],
      (p: Point) => -p[2] * y + sign * p[1],
    ]),
  ];
  return sides.reduce(clipped, corners).map(([across, up, near]) => [-across / near, -up / near]);
}

/** Cuts a face along the edges of the stripes. Each corner carries its stripe as a fourth coordinate. */
function bands(corners: Point[]): { corners: Point[]; light: number }[] {
  const stripes = corners.map((corner) => Math.floor(corner[3]));
  const lowest = Math.min(...stripes);
  return Array.from({ length: Math.max(...stripes) - lowest + 1 }, (_, i) => ({
    corners: clipped(
      clipped(corners, (p) => p[3] - lowest - i),
      (p) => lowest + i + 1 - p[3],
    ),
    light: (lowest + i) % 2 === 0 ? 1 : 0,
  }));
}

function litFacets(solid: Solid, index: number, camera: Camera): (Facet & { depth: number })[] {
  const { mesh, paint = 'blue', back = paint } = solid;
  const [vertices, lamp] = [verticesInView(solid, camera), lampOf(solid, camera)];
  const normalAt = (vertex: number): Point => [0, 1, 2].map((axis) => mesh.normals[3 * vertex + axis]);
  return mesh.faces.flatMap((face, f) => {
    const inSpace = face.map((vertex) => vertices[vertex]);
    const corners = camera.isPerspective ? inPerspective(inSpace, camera) : inSpace;
    if (corners.length < 3) return [];
    const isBack = sum(pairs(corners, (from, to) => areaOf(corners[0], from, to))) < 0;
    const lit = sum(face, (vertex) => dot(normalAt(vertex), lamp)) / face.length;
    const depth = solid.isGround ? -Infinity : sum(inSpace, (corner) => corner[2]) / face.length;
    const [row, column] = solid.isGround
      ? [-9, 0]
      : mesh.columns
        ? [Math.floor(face[0] / mesh.columns) + 1e4 * index, face[0] % mesh.columns]
        : [1e4 * index, 9 * f];
    const light = AMBIENT + (BRIGHTEST - AMBIENT) * Math.max(0, isBack ? -lit : lit);
    const facet = { corners, light, row, column, isBack, depth, paint: isBack ? back : paint };
    return solid.stripes && !camera.isPerspective
      ? bands(corners.map((corner, i) => [...corner, stripeAt(unit(normalAt(face[i])), solid, camera)]))
          .filter((band) => band.corners.length > 2)
          .map((band) => ({ ...facet, ...band }))
      : facet;
  });
}

function colourOf(shade: number, paint: Paint): string {
  const ramp = PAINTS[paint];
  return `rgb(${[0, 1, 2].map((i) => interpolateRound(ramp[i], ramp[i + 3])(shade / SHADES))})`;
}

/**
 * Gathers facets, given from far to near, into a few paths of one colour each, in the order to paint them.
 * A facet goes one layer above any that it may hide. Close neighbours that face the same way only touch.
 */
export function batchFacets(facets: readonly Facet[]): Batch[] {
  const boxes = facets.map(({ corners }) => boxOf(corners));
  const paints = Object.keys(PAINTS);
  const layers = new Int32Array(facets.length);
  const batches = new Map<number, Batch>();
  facets.forEach(({ corners, row, column, isBack, light, paint = 'blue' }, i) => {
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
    const key = (paints.length * layers[i] + paints.indexOf(paint)) * (SHADES + 1) + shade;
    if (!batches.has(key)) batches.set(key, { colour: colourOf(shade, paint), outlines: [] });
    batches.get(key)?.outlines.push(corners);
  });
  return [...batches].sort(([a], [b]) => a - b).map(([, batch]) => batch);
}

export const facetsOf = ({ camera, solids }: Scene): Batch[] =>
  batchFacets(
    solids.flatMap((solid, i) => litFacets(solid, i, camera)).sort((a, b) => a.depth - b.depth || 0),
  );
