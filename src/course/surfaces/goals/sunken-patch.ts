import { add, distance, patch } from 'splinebook/engine';
import type { Net } from '../figures/_patch.ts';
import type figure from '../figures/bicubic-patch.ts';
import { say } from 'splinebook/kit';
import { defineGoal } from 'splinebook/goal';

const isInner = (i: number, j: number): boolean => i % 3 !== 0 && j % 3 !== 0;
const sizeOf = (net: Net): number => Math.max(...net.flat().map((point) => distance(point, net[0][0])));

/** The height of the middle of the patch above its lowest corner. */
const rise = (net: Net): number =>
  patch(net).at(0.5, 0.5)[2] - Math.min(net[0][0][2], net[0][3][2], net[3][0][2], net[3][3][2]);

export default defineGoal<typeof figure>({
  figure: 'bicubic-patch',
  about: 'The middle of the Bézier patch is lower than all its corners, and its edges have not moved.',
  fault({ net, basis }, start) {
    if (basis === 'bspline') return 'This is a B-spline patch, with other edges. Switch back to Bézier.';
    const slack = sizeOf(start.net) / 50;
    for (const [i, points] of net.entries()) {
      const j = points.findIndex((point, k) => !isInner(i, k) && distance(point, start.net[i][k]) > slack);
      if (j >= 0)
        return `Moving $g_{${i}${j}}$ has changed an edge. Reset the figure, and leave that point alone.`;
    }
    const height = rise(net);
    if (height < 0) return undefined;
    return `The middle is still ${say(height)} above the lowest corner. The points only pull, so they must go further than the surface.`;
  },
  solve({ net }) {
    // The four inner points share 9/16 of the weight in the middle.
    const drop = (16 / 9) * (rise(net) + sizeOf(net) / 40);
    return {
      basis: 'bezier',
      net: net.map((points, i) =>
        points.map((point, j) => (isInner(i, j) ? add(point, [0, 0, -drop]) : point)),
      ),
    };
  },
});
