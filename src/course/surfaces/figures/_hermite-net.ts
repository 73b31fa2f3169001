// A Hermite patch, edited through its Bézier net. Each corner owns the 2 × 2 block of points nearest to it.
import { add, subtract, type Point } from 'splinebook/engine';
import type { Space } from 'splinebook/kit';
import { LINKS, type Net } from './_bearings.ts';

const ENDS = [0, 3];
const nearestEnd = (index: number): number => (index < 2 ? 0 : 3);
const isInner = (index: number): boolean => !ENDS.includes(index);

/** The row or column of the Hermite G that goes with one of the net. */
export const hermiteIndex = (index: number): number => [0, 2, 3, 1][index];

/** 0 for a corner, 1 for a tangent in s, 2 for a tangent in t and 3 for a twist. */
export const roleOf = (i: number, j: number): number => Number(isInner(j)) + 2 * Number(isInner(i));

export const ROLE_COLOURS = ['ink', LINKS.s, LINKS.t, 6] as const;

export const hermiteName = (i: number, j: number): string =>
  `$Q${['', '_s', '_t', '_{st}'][roleOf(i, j)]}(${nearestEnd(j) / 3}, ${nearestEnd(i) / 3})$`;

/** Where an inner point would be with no twist: the fourth corner of a parallelogram. */
function untwisted(net: Net, i: number, j: number): Point {
  const [row, column] = [nearestEnd(i), nearestEnd(j)];
  return subtract(add(net[row][j], net[i][column]), net[row][column]);
}

export const withoutTwists = (net: Net): Net =>
  net.map((row, i) => row.map((point, j) => (roleOf(i, j) === 3 ? untwisted(net, i, j) : point)));

/** Changes one Hermite datum alone. So a corner carries its tangents, and a tangent carries the twist. */
export function moveDatum(net: Net, i: number, j: number, to: Point): Net {
  const shift = subtract(to, net[i][j]);
  const follows = (other: number, moved: number): boolean => other === moved || nearestEnd(other) === moved;
  return net.map((row, k) =>
    row.map((point, l) => (follows(k, i) && follows(l, j) ? add(point, shift) : point)),
  );
}

/** At each corner: a third of each tangent, their parallelogram, and a ninth of the twist. */
export function drawHermiteData(view: Space, net: Net): void {
  for (const i of [1, 2]) {
    for (const j of [1, 2]) {
      const [row, column] = [nearestEnd(i), nearestEnd(j)];
      const fourth = untwisted(net, i, j);
      view.strokes([[net[row][j], fourth, net[i][column]]], { color: 'muted', width: 'thin', dashed: true });
      view.strokes([[net[row][column], net[row][j]]], { color: ROLE_COLOURS[1] });
      view.strokes([[net[row][column], net[i][column]]], { color: ROLE_COLOURS[2] });
      view.strokes([[fourth, net[i][j]]], { color: ROLE_COLOURS[3] });
    }
  }
  view.canvas.scaleNote(1 / 3, 'Tangents');
  view.canvas.scaleNote(1 / 9, 'twists');
}
