import { greatest, range } from 'd3-array';
import { bezier, flatness, nearestOnLine, splitBezier, subtract, type Point } from 'splinebook/engine';
import { BEZIER_LINKS, count, defineFigure, field, plane, say, split, table, value } from 'splinebook/kit';
import { asBezier } from '../../_shared/splines.ts';
import { CASTELJAU_ARCH, FOUR_POINTS } from './_casteljau-arch.ts';

const DEEPEST = 5;

export default defineFigure({
  title: 'Halving, again and again',
  fields: {
    points: field.points(CASTELJAU_ARCH, {}, FOUR_POINTS),
    depth: field.integer(1, { min: 0, max: DEEPEST }, 'How many times every piece is halved.'),
    ahead: field.toggle(true, 'Whether the table goes on beyond this depth.'),
  },
  spline: asBezier,
  draw({ state, start, set, ui }) {
    const { points, depth, ahead } = state;
    const levels: (readonly Point[])[][] = [[points]];
    for (const level of range(DEEPEST))
      levels.push(levels[level].flatMap((piece) => splitBezier(piece, 0.5)));
    const worst = levels.map((pieces) => Math.max(...pieces.map(flatness)));
    const pieces = levels[depth];

    const title = `${count(pieces.length, 'piece')}, with a flatness of ${depth > 0 ? 'at most ' : ''}${say(worst[depth], 3)}`;
    const picture = plane({ around: start.points, margin: 0.11, aspect: 1.3, title });
    picture.cage(points);
    for (const piece of pieces) picture.hull(piece);
    picture.curve(bezier(points), { width: 'thin' });
    picture.polyline([points[0], ...pieces.map((piece) => piece[3])], { color: 'accent' });
    for (const piece of pieces.slice(1))
      picture.dot(piece[0], { color: 'accent', radius: depth > 3 ? 2.5 : 4 });
    const reaches = pieces.flatMap(([first, b1, b2, last]) =>
      [b1, b2].map((from) => ({ from, ...nearestOnLine(first, subtract(last, first), from, 'segment') })),
    );
    const longest = greatest(reaches, ({ distance }) => distance) ?? reaches[0];
    picture.line(longest.from, longest.point, { color: 'bad', label: '$f$' });
    picture.points(points, (moved) => set({ points: moved }), {
      letter: 'b',
      links: BEZIER_LINKS,
      snap: 0.25,
    });

    const rows = worst.map((bound, level) => [
      level,
      levels[level].length,
      ...(ahead || level <= depth
        ? [value(bound, 3), level > 0 && bound > 1e-9 ? value(worst[level - 1] / bound, 1) : '–']
        : ['?', '?']),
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
