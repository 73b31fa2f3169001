import { range } from 'd3-array';
import { bezier, flatness, splitBezier, type Point } from '../../engine/index.ts';
import { count, defineFigure, field, plane, say, split, table, value } from '../../kit/index.ts';
import { asBezier } from '../_splines.ts';
import { CASTELJAU_ARCH, FOUR_POINTS } from './_casteljau-arch.ts';

const DEEPEST = 5;

export default defineFigure({
  title: 'Halving, again and again',
  fields: {
    points: field.points(CASTELJAU_ARCH, {}, FOUR_POINTS),
    depth: field.integer(1, { min: 0, max: DEEPEST }, 'How many times every piece is halved.'),
  },
  spline: asBezier,
  draw({ state, start, set, ui }) {
    const { points, depth } = state;
    const levels: (readonly Point[])[][] = [[points]];
    for (const level of range(DEEPEST))
      levels.push(levels[level].flatMap((piece) => splitBezier(piece, 0.5)));
    const worst = levels.map((pieces) => Math.max(...pieces.map(flatness)));
    const pieces = levels[depth];

    const picture = plane({ around: start.points, margin: 0.11, aspect: 1.25 });
    picture.cage(points);
    for (const piece of pieces) picture.hull(piece);
    picture.curve(bezier(points), { width: 'thin' });
    picture.polyline([points[0], ...pieces.map((piece) => piece[3])], { color: 'accent' });
    for (const piece of pieces.slice(1))
      picture.dot(piece[0], { color: 'accent', radius: depth > 3 ? 2.5 : 4 });
    picture.points(points, (moved) => set({ points: moved }), { letter: 'b', snap: 0.25 });

    const rows = worst.map((bound, level) => [
      level,
      levels[level].length,
      value(bound, 3),
      level > 0 && bound > 1e-9 ? value(worst[level - 1] / bound, 1) : '–',
    ]);
    return {
      body: split(
        [picture, ui.slider('depth', 'Depth')],
        table(rows, {
          name: 'The largest flatness at each depth',
          heads: ['Depth', 'Pieces', 'Flatness', 'Shrinks by'],
          cell: (level) => ({ marked: level === depth }),
        }),
      ),
      description: `At depth ${depth} the curve is in ${count(pieces.length, 'piece')}, and no control point is more than ${say(worst[depth], 3)} from its chord.`,
    };
  },
});
