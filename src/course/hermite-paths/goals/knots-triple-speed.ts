import { norm } from 'splinebook/engine';
import { timedPath } from '../figures/_path-data.ts';
import type figure from '../figures/hermite-knots.ts';
import { say } from 'splinebook/kit';
import { defineGoal } from 'splinebook/goal';

const FACTOR = 3;
/** As a share of the wanted factor. */
const TOLERANCE = 0.03;

export default defineGoal<typeof figure>({
  figure: 'hermite-knots',
  about: 'With unscaled tangents, the speed triples at the first join and does not jump at any other.',
  fault(state) {
    if (state.scaled) return 'Scaled tangents never let the speed jump. Turn the scaling off.';
    const curve = timedPath(state, state.knots, false);
    for (let i = 1; i < curve.segmentCount; i++) {
      const [arriving, leaving] = (['left', 'right'] as const).map((side) =>
        norm(curve.derivative(state.knots[i], 1, side)),
      );
      if (arriving < 1e-9) return `The point stops at $p_${i}$. Give $m_${i}$ some length.`;
      const [factor, wanted] = [leaving / arriving, i === 1 ? FACTOR : 1];
      if (Math.abs(factor / wanted - 1) > TOLERANCE)
        return (
          `At $p_${i}$ the speed is multiplied by ${say(factor)}, not by ${wanted}. ` +
          `Give the segment before it ${factor < wanted ? 'more' : 'less'} time, compared with the one after.`
        );
    }
    return undefined;
  },
  solve({ knots }) {
    const interval = knots[knots.length - 1] / (FACTOR + knots.length - 2);
    return { scaled: false, knots: knots.map((_, i) => (i === 0 ? 0 : (FACTOR + i - 1) * interval)) };
  },
});
