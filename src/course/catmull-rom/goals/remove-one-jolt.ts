import { add, catmullRom, distance, norm, subtract, type Point } from 'splinebook/engine';
import type figure from '../figures/catmull-rom-jolt.ts';
import { sayPoint } from 'splinebook/kit';
import { defineGoal } from 'splinebook/goal';

/** Less than one step of the figure's grid, and more than any place is from the grid. */
const TOLERANCE = 0.2;

/** The jump in Q″ two points before the end. The last point has the weight −1 in it. */
function jolt(points: readonly Point[]): number[] {
  const [curve, join] = [catmullRom(points), points.length - 3];
  return subtract(curve.derivative(join, 2), curve.derivative(join, 2, 'left'));
}

export default defineGoal<typeof figure>({
  figure: 'catmull-rom-jolt',
  about:
    'Only the last point has moved, and the acceleration does not jump two points before it. Needs four points or more.',
  fault({ points }, start) {
    const last = points.length - 1;
    if (last < 3) return 'This exercise needs at least four points.';
    const strayed = start.points.findIndex((point, i) => i < last && distance(point, points[i]) > TOLERANCE);
    if (strayed >= 0)
      return `Move only $p_${last}$. Put $p_${strayed}$ back at ${sayPoint(start.points[strayed])}, or press Reset.`;
    if (norm(jolt(points)) <= TOLERANCE) return undefined;
    return `At $p_${last - 2}$ the acceleration still jumps by ${sayPoint(jolt(points))}. Moving $p_${last}$ sideways changes the jump in $x''$, and moving it up or down changes the jump in $y''$.`;
  },
  solve: ({ points }) => ({ points: points.with(-1, add(points[points.length - 1], jolt(points))) }),
});
