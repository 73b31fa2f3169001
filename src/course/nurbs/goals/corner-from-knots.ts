import { bspline, continuityAt, distance, type Point } from 'splinebook/engine';
import { inOrder, knotRange } from '../figures/_knot-rail.ts';
import type figure from '../figures/knot-vector.ts';
import { defineGoal } from 'splinebook/goal';

export default defineGoal<typeof figure>({
  figure: 'knot-vector',
  about:
    'Knots alone give an unbroken, clamped curve a corner at its fourth point from the end. It needs seven points or more.',
  fault({ points, knots }, start) {
    const [last, target] = [points.length - 1, points.length - 4];
    const size = Math.max(...start.points.map((point) => distance(point, start.points[0])));
    if (points.some((point, i) => distance(point, start.points[i]) > size / 50))
      return 'A control point has moved. Put it back, and move only the knots.';
    const curve = bspline(points, { knots: inOrder(knots) });
    const isAt = (place: Point, i: number): boolean => distance(place, points[i]) <= 1e-9 * size;
    if (!isAt(curve.at(curve.domain[0]), 0) || !isAt(curve.at(curve.domain[1], 'left'), last))
      return 'The curve has let go of an end point. Keep four knots in each end pile.';
    const joins = Array.from(curve.breaks.slice(1, -1), (t) => ({ t, ...continuityAt(curve, t) }));
    if (joins.some(({ parametric }) => parametric < 0))
      return 'The curve is broken. Four equal knots are one too many.';
    const corners = joins.filter(({ geometric }) => geometric < 1).map(({ t }) => curve.at(t));
    if (corners.length === 0) return 'There is no corner yet. How many equal knots let the velocity jump?';
    if (corners.some((corner) => isAt(corner, target))) return undefined;
    return `The corner is not at $p_${target}$. What counts is how many knots come before the pile.`;
  },
  solve({ points, knots }) {
    // Q = pᵢ where tᵢ₊₁ = tᵢ₊₂ = tᵢ₊₃, so the pile is the last three inner knots.
    const [from, to] = knotRange(knots);
    const pile = points.length - 3;
    const share = (j: number): number =>
      j < points.length ? Math.max(0, Math.min(j, pile) - 3) / (pile - 2) : 1;
    return { knots: knots.map((_, j) => from + (to - from) * share(j)) };
  },
});
