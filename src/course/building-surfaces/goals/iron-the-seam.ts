import { defineGoal } from 'splinebook/goal';
import { say } from 'splinebook/kit';
import { worstCrease } from '../figures/_seam.ts';
import type figure from '../figures/patch-seam.ts';

/** In degrees. It lets a row be about one press of an arrow key out. */
const TOLERANCE = 1.5;

export default defineGoal<typeof figure>({
  figure: 'patch-seam',
  about: 'The first row is as it was, and the seam has no crease.',
  fault({ ratios }, start) {
    if (Math.abs(ratios[0] - start.ratios[0]) > 0.01)
      return `Leave the first row alone. Put $λ_0$ back to ${say(start.ratios[0])}, or press Reset.`;
    const crease = worstCrease(ratios);
    if (crease <= TOLERANCE) return undefined;
    return `The normals are still up to ${say(crease, 1)}° apart. Compare the four ratios.`;
  },
  solve: ({ ratios }) => ({ ratios: ratios.map(() => ratios[0]) }),
});
