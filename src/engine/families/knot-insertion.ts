// Algorithms on an open B-spline's control points and knots.
import { checkFinite, checkInteger, CurveError, packKnots, packNumbers, packPoints } from '../core/checks.ts';
import { lerp, scale, subtract, type Point } from '../core/vector.ts';

export interface KnotOptions {
  degree?: number;
  weights?: ArrayLike<number>;
}

function checkedKnots(points: readonly Point[], knots: ArrayLike<number>, degree: number): number[] {
  checkInteger('degree', degree, 1);
  const { count } = packPoints('points', points, degree + 1);
  return [...packKnots(knots, count + degree + 1, true)];
}

/** The i with knots[i] ≤ t < knots[i + 1]. The end of the domain belongs to the last span that has a length. */
function spanOf(knots: readonly number[], degree: number, t: number): number {
  checkFinite('t', t);
  const [start, end] = [knots[degree], knots[knots.length - degree - 1]];
  if (start === end) throw new CurveError('knots', `leave an empty domain: it starts and ends at ${start}`);
  if (t < start || t > end) throw new CurveError('t', `must be from ${start} to ${end}, but is ${t}`);
  return knots.findLastIndex((knot) => (t === end ? knot < t : knot <= t));
}

/** Boehm's rule: `degree` new points replace `degree` − 1 old ones, each at (t − tᵢ)/(tᵢ₊ₚ − tᵢ) along its leg. */
export function insertKnot(
  points: readonly Point[],
  knots: ArrayLike<number>,
  t: number,
  { degree = 3, weights }: KnotOptions = {},
): { points: number[][]; knots: number[]; weights: number[] | undefined } {
  const old = checkedKnots(points, knots, degree);
  const span = spanOf(old, degree, t);
  const masses = weights === undefined ? undefined : packNumbers('weights', weights, points.length);
  const made = Array.from({ length: points.length + 1 }, (_, i) => {
    const share = i <= span - degree ? 1 : i > span ? 0 : (t - old[i]) / (old[i + degree] - old[i]);
    const [before, after] = [masses?.[i - 1] ?? 1, masses?.[i] ?? 1];
    if (share === 0 || share === 1)
      return { point: [...points[i - 1 + share]], weight: share ? after : before };
    // The mix is of homogeneous points (wx, wy, w).
    const weight = (1 - share) * before + share * after;
    if (weight === 0 && (before !== 0 || after !== 0))
      throw new CurveError('weights', `would put a new point at infinity for t = ${t}`);
    return {
      point: lerp(points[i - 1], points[i], masses && weight !== 0 ? (share * after) / weight : share),
      weight,
    };
  });
  return {
    points: made.map(({ point }) => point),
    knots: old.toSpliced(span + 1, 0, t),
    weights: masses && made.map(({ weight }) => weight),
  };
}

export interface DeBoorTriangle {
  /** The index of the first control point that acts at t. */
  first: number;
  /** Those degree + 1 points first, and [Q(t)] last. */
  rows: number[][][];
  /** For each lerp of each round: the two knots between which t is measured, and its share of the way. */
  lerps: { from: number; to: number; share: number }[][];
}

export function deBoor(
  points: readonly Point[],
  knots: ArrayLike<number>,
  t: number,
  { degree = 3 } = {},
): DeBoorTriangle {
  const all = checkedKnots(points, knots, degree);
  const span = spanOf(all, degree, t);
  const first = span - degree;
  const triangle: DeBoorTriangle = {
    first,
    rows: [points.slice(first, span + 1).map((point) => [...point])],
    lerps: [],
  };
  for (let round = 1; round <= degree; round++) {
    const row = triangle.rows[round - 1];
    const lerps = row.slice(1).map((_, i) => {
      const [from, to] = [all[first + round + i], all[span + 1 + i]];
      return { from, to, share: (t - from) / (to - from) };
    });
    triangle.lerps.push(lerps);
    triangle.rows.push(lerps.map(({ share }, i) => lerp(row[i], row[i + 1], share)));
  }
  return triangle;
}

/** Q′ is a B-spline of one degree less, on p·(Pᵢ₊₁ − Pᵢ)/(tᵢ₊ₚ₊₁ − tᵢ₊₁) and the inner knots. */
export function bsplineDerivative(
  points: readonly Point[],
  knots: ArrayLike<number>,
  { degree = 3 } = {},
): { points: number[][]; knots: number[] } {
  const all = checkedKnots(points, knots, degree);
  const rates = points.slice(1).map((next, i) => {
    const width = all[i + degree + 1] - all[i + 1];
    return scale(subtract(next, points[i]), width === 0 ? 0 : degree / width);
  });
  return { points: rates, knots: all.slice(1, -1) };
}
