import type { Point } from '../../engine/index.ts';
import { plain, sayPoint } from '../display/numbers.ts';
import { spoken, type Text } from '../display/text.ts';
import { h, type Grip, type Part } from '../part.ts';
import { styled, type Style } from '../style.ts';
import { percent, placed, type LabelSide } from './labels.ts';
import { clamp, snapTo, tidy, type Viewport } from './viewport.ts';

export interface HandleOptions extends Style {
  /** Unique in the figure, such as "P2". */
  id: string;
  at: Point;
  /** Drags and arrow keys both end here. Constrain `to` as you like before you store it. */
  move(to: number[]): void;
  /** Drawn beside the handle, and read out. */
  label?: Text;
  side?: LabelSide;
  /** What a screen reader calls a handle that has no label. */
  name?: string;
  /** Moves in multiples of this. Use 0.25 where exact values are shown. */
  snap?: number;
  /** Moves along one axis only. */
  axis?: 'x' | 'y';
  /** Round for points, a diamond for the tips of vectors, square for knots and probes. */
  shape?: 'round' | 'diamond' | 'square';
  /** The coordinates to report, if they are not `at`. */
  reports?: Point;
  /** Called by the Delete key. */
  remove?(): void;
}

/** Handles stay this share of the plot away from its edges. */
const INSET = 0.02;
/** The radius of a halo, in pixels. */
export const HALO = 12;

function grip(view: Viewport, { id, at, move, snap, axis, remove }: HandleOptions, inset: number): Grip {
  // A snap coarser than the view would leave nowhere to go.
  const grid = [0, 1].map((i) =>
    snap && snap < [view.width, view.height][i] / 3 ? snap : view.step(i, snap ? 20 : 600),
  );
  const stride = grid.map((step, i) => step * Math.max(1, Math.floor(view.step(i, 50) / step + 1e-9)));
  const [low, high] = [view.point([inset, 1 - inset]), view.point([1 - inset, inset])];
  const allowed = (wanted: number, i: number): number => {
    if (axis === 'yx'[i]) return at[i];
    const [least, most] = [Math.ceil(low[i] / grid[i] - 1e-9), Math.floor(high[i] / grid[i] + 1e-9)];
    return snapTo(clamp(wanted, least * grid[i], most * grid[i]), grid[i]);
  };
  return {
    id,
    at,
    move,
    remove,
    shown: view
      .shares(at)
      .map((share) => (view.contains(at) ? clamp(share, 0, 1) : clamp(share, 2 * INSET, 1 - 2 * INSET))),
    placeAt: (shares) => view.point(shares).map(allowed),
    placeAlong(direction, steps) {
      // A handle on one axis answers to all four arrows, like a slider.
      const way = axis ? [0, 1].map((i) => (axis === 'xy'[i] ? direction[0] + direction[1] : 0)) : direction;
      return way.map((sign, i) => {
        if (sign === 0) return at[i];
        const from = (sign > 0 ? Math.floor : Math.ceil)(tidy(at[i] / grid[i])) * grid[i];
        return allowed(from + sign * steps * stride[i], i);
      });
    },
  };
}

/** An HTML hit box over the picture, because `touch-action` is not reliable on the children of an SVG. */
export function handleBox(view: Viewport, options: HandleOptions, reachesEdges: boolean): Part {
  const { id, at, label, name, axis, reports = axis ? [at[axis === 'x' ? 0 : 1]] : at } = options;
  const held = grip(view, options, reachesEdges ? 0 : INSET);
  const attributes = {
    ...styled('handle', { link: options.link, group: options.group, color: options.color }),
    'data-key': id,
    'data-handle': id,
    'data-at': reports.map((coordinate) => plain(coordinate, 9)).join(','),
    style: `left:${percent(held.shown[0])};top:${percent(held.shown[1])}`,
    tabindex: 0,
    role: 'slider',
    'aria-roledescription': 'movable point',
    'aria-label': name ?? spoken(label ?? id),
    'aria-valuenow': plain(reports[0], 3),
    'aria-valuemin': plain(Math.min(reports[0], view[axis ?? 'x'][0])),
    'aria-valuemax': plain(Math.max(reports[0], view[axis ?? 'x'][1])),
    'aria-valuetext': sayPoint(reports, 3),
  };
  return { ...h('div', attributes), grip: held };
}

/** What a handle looks like: a solid core in a halo, which nothing else has. */
export function handleMark(at: Point, { shape = 'round', link, group, color, dimmed }: HandleOptions): Part {
  const core =
    shape === 'round'
      ? h('circle', { class: 'core', r: 6.5 })
      : h('path', { class: 'core', d: shape === 'diamond' ? 'M0-8 8 0 0 8-8 0Z' : 'M-6-6H6V6H-6Z' });
  const attributes = { ...styled('knob', { link, group, color, dimmed }), style: placed(at) };
  return h('g', attributes, h('circle', { class: 'halo', r: HALO }), core);
}
