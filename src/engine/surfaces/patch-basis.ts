import { CurveError, packPoints, shown } from '../core/checks.ts';
import { changeOfBasis } from '../exact/bases.ts';
import { floatMatrix, transpose } from '../exact/matrix.ts';
import { PATCH_BASES } from './patch.ts';
import { weightedSum, type Point } from '../core/vector.ts';

type PatchBasis = (typeof PATCH_BASES)[number];

const knownMixes = new Map<string, number[][]>();

/** The same patch in another basis: G_to = Kᵀ·G_from·K, with the K that converts a curve. */
export function convertPatch(
  grid: readonly (readonly Point[])[],
  from: PatchBasis,
  to: PatchBasis,
): number[][][] {
  for (const [name, basis] of Object.entries({ from, to })) {
    if (!PATCH_BASES.includes(basis))
      throw new CurveError(name, `must be one of ${PATCH_BASES.join(', ')}, but is ${shown(basis)}`);
  }
  if (!Array.isArray(grid) || grid.length !== 4 || grid.some((row?: Point[]) => row?.length !== 4))
    throw new CurveError('grid', 'must be 4 rows of 4 points');
  grid.forEach((row: Point[], i) => packPoints(`grid[${i}]`, row, 4, grid[0][0]?.length));
  const key = `${from} ${to}`;
  const mixes = knownMixes.get(key) ?? transpose(floatMatrix(changeOfBasis(from, to)));
  knownMixes.set(key, mixes);
  const convert = (controls: readonly Point[]): number[][] => mixes.map((mix) => weightedSum(controls, mix));
  return transpose(transpose(grid.map(convert)).map(convert));
}
