import { lerp, transpose } from 'splinebook/engine';
import { field, space, symbol, viewFields, type Context, type Space } from 'splinebook/kit';
import type { Net } from './_bearings.ts';

export type { Net };

const HEIGHTS = [
  [0, 2, -1, 0],
  [1, 4, 2, -1],
  [0, 4, 3, 1],
  [2, 1, 3, 1],
];

/** Sixteen points, two apart when seen from above. */
export const HILL: Net = HEIGHTS.map((row, i) => row.map((z, j) => [2 * j, 2 * i, z]));

/** Facets along each side of a shaded patch. More would make a drag stutter on a slow phone. */
export const FACETS = 14;

const ABOUT = 'The control net: four rows of four points. s runs along a row, and t from row to row.';

/** The fields of every figure of a patch. */
export const patchFields = {
  net: field.list(HILL, field.points(HILL[0], {}, ABOUT), {}, ABOUT),
  ...viewFields(25, 35),
};

interface PatchState {
  net: Net;
  turn: number;
  tilt: number;
}

export const patchView = ({ state, start, set }: Omit<Context<PatchState>, 'ui'>, zoom = 1.1): Space =>
  space({ state, set, around: start.net.flat(), aspect: 1.15, zoom });

/** The same view, aimed a little lower. Seen from above, the near side of a net hangs low in the picture. */
export function netView({ state, start, set }: Omit<Context<PatchState>, 'ui'>, zoom = 1.07): Space {
  const points = start.net.flat();
  const heights = points.map((point) => point[2]);
  const [low, high] = [Math.min(...heights), Math.max(...heights)];
  const [x, y] = lerp(points[0], points[15], 0.5);
  return space({ state, set, around: [...points, [x, y, low - (high - low) / 4]], aspect: 1.15, zoom });
}

/** Names the four corners, row by row, in a figure that has no handles to carry the names. */
export function labelCorners(view: Space, net: Net, sides: readonly ('left' | 'right' | 'below')[]): void {
  sides.forEach((side, k) => {
    const [i, j] = [3 * Math.floor(k / 2), 3 * (k % 2)];
    view.dot(net[i][j], { color: 'muted', radius: 3, label: symbol('g', `${i}${j}`), side });
  });
}

/** The control polygons of the four rows and the four columns. */
export function drawNet(view: Space, net: Net): void {
  const lines = [...net, ...transpose(net)];
  view.veiledStrokes(lines, { color: 'muted', width: 'thin' });
}
