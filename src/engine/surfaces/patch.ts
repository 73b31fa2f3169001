import { binomials } from '../core/bernstein.ts';
import { checkFinite, checkInteger, CurveError, packPoints, shown } from '../core/checks.ts';
import type { Curve } from '../core/curve.ts';
import { transpose } from '../exact/matrix.ts';
import { bezier } from '../families/bezier.ts';
import { blendingFunctions } from '../families/polynomial.ts';
import { add, cross, distance, norm, scale, unit, weightedSum, type Point } from '../core/vector.ts';

export const PATCH_BASES = ['bezier', 'hermite', 'bspline'] as const;

export interface PatchOptions {
  basis?: (typeof PATCH_BASES)[number];
}

/** A bicubic surface on [0, 1]². Outside that square the same polynomial goes on. */
export interface Patch {
  at(s: number, t: number): number[];
  /** The derivative of the given orders in s and in t. */
  partial(s: number, t: number, orderS: number, orderT: number): number[];
  /** ∂Q/∂s × ∂Q/∂t at length 1, or its limit where that product is zero. Zero if the patch has no area. */
  normal(s: number, t: number): number[];
  /** The curve traced by s while t stays fixed. */
  alongS(t: number): Curve;
  /** The curve traced by t while s stays fixed. */
  alongT(s: number): Curve;
}

const BERNSTEIN = blendingFunctions('bezier');
const BEZIER_MIXES = new Map(PATCH_BASES.map((basis) => [basis, blendingFunctions(basis).controlPoints()]));

/** Q(s, t) = Tᵀ·Mᵀ·G·M·S. So s runs along each row of `grid`, and t from row to row. */
export function patch(grid: readonly (readonly Point[])[], { basis = 'bezier' }: PatchOptions = {}): Patch {
  const mixes = BEZIER_MIXES.get(basis);
  if (!mixes)
    throw new CurveError('basis', `must be one of ${PATCH_BASES.join(', ')}, but is ${shown(basis)}`);
  if (!Array.isArray(grid) || grid.length !== 4 || grid.some((row?: Point[]) => row?.length !== 4)) {
    throw new CurveError('grid', 'must be 4 rows of 4 points');
  }
  const { dimension } = packPoints('grid[0]', grid[0], 4);
  grid.forEach((row: Point[], i) => packPoints(`grid[${i}]`, row, 4, dimension));
  const toBezier = (controls: readonly Point[]): number[][] => mixes.map((mix) => weightedSum(controls, mix));
  const columns = transpose(grid.map(toBezier)).map(toBezier);
  const rows = transpose(columns);
  const size = Math.max(...rows.flat().map((point) => distance(point, rows[0][0]) + 1e-3 * norm(point)));

  const blend = (lines: number[][][], name: string, value: number, order = 0): number[][] => {
    checkFinite(name, value);
    const weights = BERNSTEIN.derivative(value, order);
    return lines.map((line) => weightedSum(line, weights));
  };

  function partial(s: number, t: number, orderS: number, orderT: number): number[] {
    checkInteger('orderS', orderS, 0);
    checkInteger('orderT', orderT, 0);
    return blend([blend(rows, 's', s, orderS)], 't', t, orderT)[0];
  }

  /** The first term of the normal's Taylor series that is not zero, along the direction (ds, dt). */
  function leadingNormal(s: number, t: number, [ds, dt]: Point): number[] | undefined {
    const directional = (order: number, extraS: number, extraT: number): number[] =>
      binomials(order)
        .map((ways, i) =>
          scale(partial(s, t, extraS + i, extraT + order - i), ways * ds ** i * dt ** (order - i)),
        )
        .reduce(add);
    const [ofS, ofT]: number[][][] = [[], []];
    for (let order = 0; order <= 10; order++) {
      ofS.push(directional(order, 1, 0));
      ofT.push(directional(order, 0, 1));
      const term = binomials(order)
        .map((ways, i) => scale(cross(ofS[i], ofT[order - i]), ways))
        .reduce(add);
      if (norm(term) > 1e-11 * 4 ** order * size ** 2) return unit(term);
    }
    return undefined;
  }

  function normal(s: number, t: number): number[] {
    if (dimension !== 3)
      throw new CurveError('grid', `must have dimension 3 to have normals, but has ${dimension}`);
    // The limit is taken from the middle of the patch, or else along a diagonal.
    const [ds, dt] = [s <= 0.5 ? 1 : -1, t <= 0.5 ? 1 : -1];
    const inward = unit([0.5 - s, 0.5 - t]);
    return leadingNormal(s, t, inward) ?? leadingNormal(s, t, [0.6 * ds, 0.8 * dt]) ?? [0, 0, 0];
  }

  return {
    at: (s, t) => partial(s, t, 0, 0),
    partial,
    normal,
    alongS: (t) => bezier(blend(columns, 't', t)),
    alongT: (s) => bezier(blend(rows, 's', s)),
  };
}
