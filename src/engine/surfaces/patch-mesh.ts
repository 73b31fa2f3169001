import { checkFinite, checkInteger, CurveError, packPoints, shown } from '../core/checks.ts';
import { blendingFunctions } from '../families/polynomial.ts';
import { patch, PATCH_BASES, type PatchOptions } from './patch.ts';
import type { Point } from '../core/vector.ts';

/** A patch at s = j/steps and t = i/steps. The x, y and z of that vertex start at 3·(i·(steps + 1) + j). */
export interface PatchMesh {
  steps: number;
  points: Float64Array;
  /** At length 1, or zero if the patch has no area. */
  normals: Float64Array;
}

type PatchBasis = (typeof PATCH_BASES)[number];

/** The four blending functions and their derivatives, at each step. */
interface Weights {
  values: Float64Array;
  slopes: Float64Array;
}

const knownWeights = new Map<string, Weights>();

function weightsOf(basis: PatchBasis, steps: number): Weights {
  const key = `${basis} ${steps}`;
  let weights = knownWeights.get(key);
  if (!weights) {
    const functions = blendingFunctions(basis);
    const tabulate = (order: number): Float64Array =>
      Float64Array.from(
        Array.from({ length: steps + 1 }, (_, i) => functions.derivative(i / steps, order)).flat(),
      );
    weights = { values: tabulate(0), slopes: tabulate(1) };
    knownWeights.set(key, weights);
  }
  return weights;
}

/** Mixes four equal blocks of `data` into `out`, by the weights of one step. */
function blend(data: Float64Array, weights: Float64Array, step: number, out: Float64Array): void {
  const size = out.length;
  for (let k = 0, w = 4 * step; k < size; k++) {
    out[k] =
      weights[w] * data[k] +
      weights[w + 1] * data[size + k] +
      weights[w + 2] * data[2 * size + k] +
      weights[w + 3] * data[3 * size + k];
  }
}

/** The points and normals of `patch(grid)` at the corners of steps × steps facets. */
export function patchMesh(
  grid: readonly (readonly Point[])[],
  steps: number,
  { basis = 'bezier' }: PatchOptions = {},
): PatchMesh {
  if (!PATCH_BASES.includes(basis))
    throw new CurveError('basis', `must be one of ${PATCH_BASES.join(', ')}, but is ${shown(basis)}`);
  if (!Array.isArray(grid) || grid.length !== 4 || grid.some((row?: Point[]) => row?.length !== 4))
    throw new CurveError('grid', 'must be 4 rows of 4 points');
  checkInteger('steps', steps, 1);
  const controls = new Float64Array(48);
  for (let i = 0; i < 4; i++) controls.set(packPoints(`grid[${i}]`, grid[i], 4, 3).values, 12 * i);
  // A cross product shorter than this has lost its direction to rounding.
  const shortest = 1e-11 * controls.reduce((most, value) => Math.max(most, value * value), 0);

  const { values, slopes } = weightsOf(basis, steps);
  const side = steps + 1;
  const [points, normals] = [new Float64Array(3 * side * side), new Float64Array(3 * side * side)];
  const [row, rowSlope] = [new Float64Array(12), new Float64Array(12)];
  const [point, ofS, ofT] = [new Float64Array(3), new Float64Array(3), new Float64Array(3)];
  const degenerate: number[] = [];
  for (let i = 0; i < side; i++) {
    blend(controls, values, i, row);
    blend(controls, slopes, i, rowSlope);
    for (let j = 0; j < side; j++) {
      blend(row, values, j, point);
      blend(row, slopes, j, ofS);
      blend(rowSlope, values, j, ofT);
      const vertex = i * side + j;
      points.set(point, 3 * vertex);
      const x = ofS[1] * ofT[2] - ofS[2] * ofT[1];
      const y = ofS[2] * ofT[0] - ofS[0] * ofT[2];
      const z = ofS[0] * ofT[1] - ofS[1] * ofT[0];
      const length = Math.sqrt(x * x + y * y + z * z);
      if (length > shortest) {
        normals[3 * vertex] = x / length;
        normals[3 * vertex + 1] = y / length;
        normals[3 * vertex + 2] = z / length;
      } else degenerate.push(vertex);
    }
  }

  // The product has degree 5 in s and in t. If it is zero on a 6 × 6 grid, there is no limit to look for.
  const hasNoArea = side >= 6 && degenerate.length === side * side;
  if (degenerate.length > 0 && !hasNoArea) {
    const surface = patch(grid, { basis });
    for (const vertex of degenerate)
      normals.set(surface.normal((vertex % side) / steps, Math.floor(vertex / side) / steps), 3 * vertex);
  }
  return { steps, points, normals };
}

/** The points Q + distance·n, each with the normal that it was moved along. */
export function offsetMesh(mesh: PatchMesh, distance: number): PatchMesh {
  checkFinite('distance', distance);
  return { ...mesh, points: mesh.points.map((value, k) => value + distance * mesh.normals[k]) };
}
