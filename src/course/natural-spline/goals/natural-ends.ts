import { cubicSpline } from 'splinebook/engine';
import type figure from '../figures/free-end-slopes.ts';
import { defineGoal } from 'splinebook/goal';

/** Slopes snap to quarters. An error of 1/8 in both moves Q″ at an end by at most 1/2, whatever the points. */
const ALLOWED = 0.5 + 1e-9;

export default defineGoal<typeof figure>({
  figure: 'free-end-slopes',
  about: 'Both ends are natural: each coordinate of Q″ is within 0.5 of zero there.',
  fault({ points, startSlope, endSlope }) {
    const curve = cubicSpline(points, { ends: { start: startSlope, end: endSlope } });
    for (const t of curve.domain) {
      const bend = curve.derivative(t, 2);
      const axis = Math.abs(bend[0]) >= Math.abs(bend[1]) ? 0 : 1;
      if (Math.abs(bend[axis]) <= ALLOWED) continue;
      const isAtRest = (t === 0 ? startSlope : endSlope).every((part) => part === 0);
      if (isAtRest)
        return `The curve is at rest at $p_${t}$, but a natural end has zero acceleration, not zero slope.`;
      // Q″ falls as the first slope grows, and rises as the last one does.
      const way = bend[axis] > 0 === (t === 0) ? ['right', 'up'] : ['left', 'down'];
      const sign = bend[axis] > 0 ? 'positive' : 'negative';
      return `At $p_${t}$, $${'xy'[axis]}''$ is still ${sign}. Move that end's diamond ${way[axis]}.`;
    }
    return undefined;
  },
  solve({ points }) {
    const natural = cubicSpline(points);
    const [startSlope, endSlope] = natural.domain.map((t) => natural.derivative(t));
    return { startSlope, endSlope };
  },
});
