import { bezier, bounds } from 'splinebook/engine';
import { defineGoal } from 'splinebook/goal';
import type figure from '../figures/arch-point.ts';

export default defineGoal<typeof figure>({
  figure: 'arch-point',
  about: 'The marked point is the highest point of the arch.',
  fault({ points, t }) {
    const curve = bezier(points);
    const drop = bounds(curve).max[1] - curve.at(t)[1];
    return drop < 0.01 ? undefined : 'The curve goes higher than the marked point.';
  },
  solve: () => ({ t: 0.5 }),
});
