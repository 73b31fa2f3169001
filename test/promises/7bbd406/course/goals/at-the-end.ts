import { defineGoal } from 'splinebook/goal';
import type figure from '../figures/my-line.ts';

export default defineGoal<typeof figure>({
  figure: 'my-line',
  about: 'The point is at the end.',
  fault: ({ t }) => (t === 1 ? undefined : 'Go on.'),
  solve: () => ({ t: 1 }),
});
