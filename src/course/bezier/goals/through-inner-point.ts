import { bezier, distance, weightedSum, type Point } from 'splinebook/engine';
import type figure from '../figures/bernstein-pull.ts';
import { defineGoal } from 'splinebook/goal';

/** Both are shares of the greatest distance between two starting points. */
const TOLERANCE = 0.025;
const LEAST_GAP = 0.12;

const gaps = (points: readonly Point[]): number[] =>
  points.flatMap((point, i) => points.slice(i + 1).map((other) => distance(point, other)));

export default defineGoal<typeof figure>({
  figure: 'bernstein-pull',
  about: 'The curve is at b₁ when t = ½, and the four points are apart.',
  fault({ points, t }, start) {
    const size = Math.max(...gaps(start.points));
    if (Math.min(...gaps(points)) <= LEAST_GAP * size)
      return 'Two control points are too close. Keep all four well apart.';
    if (distance(bezier(points).at(0.5), points[1]) <= TOLERANCE * size) return undefined;
    return t === 0.5
      ? '$Q(½)$ is not at $b_1$ yet. Drag $b_1$ towards it: it backs away, but more slowly than you chase.'
      : 'Set $t$ to 0.5, so that the dot marks $Q(½)$. It is not at $b_1$ yet.';
  },
  // 8b₁ = b₀ + 3b₁ + 3b₂ + b₃.
  solve: ({ points }) => ({ t: 0.5, points: points.with(1, weightedSum(points, [1 / 5, 0, 3 / 5, 1 / 5])) }),
});
