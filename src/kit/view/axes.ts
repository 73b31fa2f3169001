import { ticks } from 'd3-array';
import { say } from '../display/numbers.ts';
import type { Text } from '../display/text.ts';
import { h, type Part } from '../part.ts';
import { percent, svgText } from './labels.ts';
import type { Viewport } from './viewport.ts';

export interface Axes {
  xTicks: readonly number[];
  yTicks: readonly number[];
  /** Numbers along the edges: outside a graph, and inside a picture of the plane. */
  numbers: 'inside' | 'outside' | 'none';
  xLabel?: Text;
  /** For each axis, what is written at each tick, if that is not its own number. */
  names?: Text[][];
}

/** The same round step on both axes, so that the grid is square. */
export function squareTicks(view: Viewport): Pick<Axes, 'xTicks' | 'yTicks'> {
  const step = view.step(0, 9);
  return { xTicks: ticks(...view.x, view.width / step), yTicks: ticks(...view.y, view.height / step) };
}

export function drawAxes(view: Viewport, { xTicks, yTicks, numbers, xLabel, names }: Axes): Part {
  const inside = numbers === 'inside';
  const parts: Part[] = [];
  [xTicks, yTicks].forEach((values, axis) => {
    for (const [i, value] of values.entries()) {
      const name = names?.[axis][i] ?? say(value, 8);
      const share = view.shares([value, value])[axis];
      if (share < -1e-9 || share > 1 + 1e-9) continue;
      const [across, along] = axis === 0 ? ['x', 'y'] : ['y', 'x'];
      const ends = { [`${across}1`]: percent(share), [`${across}2`]: percent(share), [`${along}2`]: '100%' };
      parts.push(h('line', { class: (names ? name === '0' : value === 0) ? 'axis' : 'grid', ...ends }));
      if (numbers === 'none' || (inside && (share < 0.07 || share > 0.92))) continue;
      const anchor = axis === 0 ? 'middle' : inside ? 'start' : 'end';
      const offset = axis === 0 ? [0, inside ? -5 : 15] : [inside ? 4 : -6, 4];
      parts.push(
        svgText(name, axis === 0 ? [share, 1] : [0, share], offset, {
          class: 'tick',
          'text-anchor': anchor,
        }),
      );
    }
  });
  if (xLabel) parts.push(svgText(xLabel, [1, 1], [6, 3], { class: 'label muted' }));
  return h('g', {}, parts);
}
