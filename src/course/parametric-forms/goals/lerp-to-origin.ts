import { distance, lerp, scale } from 'splinebook/engine';
import type figure from '../figures/lerp-line.ts';
import { sayPoint } from 'splinebook/kit';
import { defineGoal } from 'splinebook/goal';

/** Half a step of the figure's grid, so that the nearest place for P₁ always counts. */
const SLACK = 0.125;
const TINY = 1e-9;

export default defineGoal<typeof figure>({
  figure: 'lerp-line',
  about: 'Only P₁ has moved, and Q(t) is at the origin. Start with a t that is allowed, and is not 1.',
  fault({ points: [first, second], t, extent }, start) {
    if (distance(second, start.points[1]) > TINY)
      return `Only $P_1$ may move. Put $P_2$ back at ${sayPoint(start.points[1])}.`;
    if (Math.abs(t - start.t) > TINY) return `Put $t$ back to ${start.t}, and move $P_1$ instead.`;
    if ((t < 0 && extent !== 'line') || (t > 1 && extent === 'segment'))
      return `A ${extent} stops before it reaches this $t$. Switch back to the ${start.extent}.`;
    const here = lerp(first, second, t);
    if (here.every((coordinate) => Math.abs(coordinate) <= SLACK * Math.abs(1 - t) + TINY)) return undefined;
    const advice =
      t > 1
        ? '$P_1$ has a negative weight, so $Q$ moves the opposite way to it.'
        : '$P_1$ has a positive weight, so $Q$ moves the same way as it.';
    return `$Q$ is at ${sayPoint(here, 3)}, not at the origin. ${advice}`;
  },
  // (1 − t) P₁ + t P₂ = 0.
  solve: ({ points: [, second], t, extent }) => ({ points: [scale(second, t / (t - 1)), second], t, extent }),
});
