// What tells a reader which way a patch lies. The lesson's opening figure loads this, so it imports little.
import { add, dot, norm, scale, subtract, unit, weightedSum, type Point } from 'splinebook/engine';
import type { Space } from 'splinebook/kit';

export type Net = readonly (readonly Point[])[];
type View = Pick<Space, 'canvas' | 'project'>;

/** The colours of all that goes with s, with t and with the normal. Those from 0 to 3 are the rails'. */
export const LINKS = { s: 5, t: 4, normal: 7 };

/** The directions of x, y and z, in a top corner, clear of the patch. */
function drawAxes(view: View, across: number): void {
  const { canvas } = view;
  const { width } = canvas.view;
  const origin = canvas.view.point([across, 0.155]);
  ['$x$', '$y$', '$z$'].forEach((name, axis) => {
    const way = subtract(view.project([0, 0, 0].with(axis, 1)), view.project([0, 0, 0]));
    const tip = add(origin, scale(way, 0.075 * width));
    canvas.arrow(origin, tip, { color: 'muted', width: 'thin' });
    canvas.label(add(tip, scale(unit(way), 0.025 * width)), name, { color: 'muted', side: 'centre' });
  });
}

/** An arrow beside each of the two edges that leave g₀₀, on the side away from the other edge. */
function drawParameters(view: View, net: Net, sFrom: number): void {
  const { canvas } = view;
  const { width } = canvas.view;
  const last = net.length - 1;
  const corner = view.project(net[0][0]);
  const edges = [net[0][last], net[last][0]].map((end) => subtract(view.project(end), corner));
  (['s', 't'] as const).forEach((name, k) => {
    const along = unit(edges[k]);
    const left = [-along[1], along[0]];
    const outward = scale(left, dot(left, edges[1 - k]) > 0 ? -1 : 1);
    const at = (...shares: number[]): Point =>
      add(corner, scale(weightedSum([along, outward], shares), width));
    const length = Math.min(0.14, (0.4 * norm(edges[k])) / width);
    const start = name === 's' ? sFrom : 0.04;
    const style = { link: LINKS[name] };
    canvas.arrow(at(start, 0.065), at(start + length, 0.065), style);
    canvas.label(at(start + length / 4, 0.1), `$${name}$`, { ...style, side: 'centre' });
  });
}

/** Both are shares of the picture's width. */
interface Placing {
  /** How far from the left the axes stand. */
  axesAt?: number;
  /** How far from the corner the arrow for s starts. By default it clears a label below the corner. */
  sFrom?: number;
}

/** The axes, and the ways in which s and t run. No label dodges, so a drag pays little for them. */
export function drawBearings(view: View, net: Net, { axesAt = 0.125, sFrom = 0.1 }: Placing = {}): void {
  drawAxes(view, axesAt);
  drawParameters(view, net, sFrom);
}
