import { checkInteger, checkPoint, CurveError, packPoints } from '../core/checks.ts';
import { splitBezier } from '../families/bezier.ts';
import type { Box } from '../measure/bounds.ts';
import type { Piece } from '../measure/flatten.ts';
import type { Point } from '../core/vector.ts';

export type HullVerdict = 'inside' | 'outside' | 'undecided';

export interface ClippedPiece extends Piece {
  verdict: HullVerdict;
}

/**
 * What its control points alone say about a Bézier curve and a box, whose edges count as inside.
 * The box is convex, and so is the region beyond each edge: if one holds the points, it holds their hull.
 */
export function hullVerdict(points: readonly Point[], box: Box): HullVerdict {
  const { dimension } = packPoints('points', points, 2);
  checkPoint('box.min', box?.min, dimension);
  checkPoint('box.max', box.max, dimension);
  if (box.min.some((low, axis) => low > box.max[axis]))
    throw new CurveError('box.min', 'must not exceed box.max in any coordinate');
  let verdict: HullVerdict = 'inside';
  for (let axis = 0; axis < dimension; axis++) {
    const values = points.map((point) => point[axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    if (high < box.min[axis] || low > box.max[axis]) return 'outside';
    if (low < box.min[axis] || high > box.max[axis]) verdict = 'undecided';
  }
  return verdict;
}

/** Halves a Bézier curve wherever `hullVerdict` is undecided, down to `maxDepth`. The pieces are in order of t. */
export function clipBezier(points: readonly Point[], box: Box, maxDepth: number): ClippedPiece[] {
  packPoints('points', points, 2);
  checkInteger('maxDepth', maxDepth, 0);
  const visit = (piece: number[][], from: number, to: number, depth: number): ClippedPiece[] => {
    const verdict = hullVerdict(piece, box);
    if (verdict !== 'undecided' || depth === maxDepth) return [{ points: piece, from, to, depth, verdict }];
    const [left, right] = splitBezier(piece, 0.5);
    const middle = (from + to) / 2;
    return [...visit(left, from, middle, depth + 1), ...visit(right, middle, to, depth + 1)];
  };
  return visit(
    points.map((point) => [...point]),
    0,
    1,
    0,
  );
}
