import { sum } from 'd3-array';
import { add, bezier, clipBezier, subtract, type HullVerdict } from 'splinebook/engine';
import {
  BEZIER_LINKS,
  count,
  defineFigure,
  field,
  legend,
  note,
  plane,
  split,
  table,
  value,
  type Style,
} from 'splinebook/kit';
import { asBezier } from '../../_shared/splines.ts';
import { FOUR_POINTS } from './_casteljau-arch.ts';

const KINDS: Record<HullVerdict, { name: string; style: Style }> = {
  inside: { name: 'Kept', style: { color: 'good', width: 'thick' } },
  outside: { name: 'Dropped', style: { color: 'muted', width: 'thin', dashed: true } },
  undecided: { name: 'Undecided', style: { color: 'bad', width: 'wide' } },
};
const AT_ONCE: Record<HullVerdict, string> = {
  inside: 'All four points are in the window, so one test keeps the whole curve.',
  outside: 'All four points are beyond one edge, so one test drops the whole curve.',
  undecided: 'The four points do not settle it. Raise the depth to halve the curve.',
};
const SMALLEST = 0.25;

export default defineFigure({
  title: 'Clipping with the convex hull',
  fields: {
    points: field.points(
      [
        [0, 0],
        [1, 7],
        [7, 7],
        [9, 1],
      ],
      {},
      FOUR_POINTS,
    ),
    centre: field.point([4, 3.5], 'The centre of the window.'),
    reach: field.point([3, 2.25], 'Half the width and half the height of the window.'),
    depth: field.integer(3, { min: 0, max: 8 }, 'The most times that a piece may be halved.'),
  },
  check: ({ reach }) =>
    reach.every((half) => half > 0) ? undefined : 'reach must hold two numbers above 0.',
  spline: asBezier,
  draw({ state, start, set, ui }) {
    const { points, centre, reach, depth } = state;
    const [min, max] = [subtract(centre, reach), add(centre, reach)];
    const pieces = clipBezier(points, { min, max }, depth);
    // The pieces are the leaves of a binary tree, and each of its nodes cost one test.
    const tests = 2 * pieces.length - 1;

    const tally = Object.entries(KINDS).map(([kind, { name, style }]) => {
      const ofKind = pieces.filter(({ verdict }) => verdict === kind);
      return { name, style, amount: ofKind.length, share: sum(ofKind, ({ from, to }) => to - from) };
    });

    const around = [...start.points, subtract(start.centre, start.reach), add(start.centre, start.reach)];
    const title = tally.map(({ name, amount }) => `${name}: ${amount}`).join(' · ');
    const picture = plane({ around, margin: 0.14, aspect: 1.3, grid: 'none', title });
    const corner = [max[0], min[1]];
    picture.polyline([min, corner, max, [min[0], max[1]], min], { color: 'ink' });
    picture.polyline(points, { color: 'faint', width: 'thin' });
    for (const { points: piece, verdict } of pieces) {
      const { style } = KINDS[verdict];
      picture.hull(piece, { color: style.color, group: verdict });
      picture.curve(bezier(piece), style);
      if (verdict === 'undecided') picture.curve(bezier(piece), { ...style, width: 'thin' });
    }
    for (const piece of pieces.slice(1)) picture.dot(piece.points[0], { color: 'ink', radius: 2 });
    picture.points(points, (moved) => set({ points: moved }), {
      letter: 'b',
      links: BEZIER_LINKS,
      snap: 0.25,
    });
    const grip = { shape: 'square', color: 'ink', snap: 0.25 } as const;
    picture.handle({
      ...grip,
      id: 'Window',
      label: 'move',
      name: 'Centre of the window',
      at: centre,
      move: (to) => set({ centre: to }),
    });
    picture.handle({
      ...grip,
      id: 'Corner',
      label: 'resize',
      name: 'Corner of the window',
      at: corner,
      move: ([x, y]) =>
        set({ reach: [x - centre[0], centre[1] - y].map((half) => Math.max(SMALLEST, half)) }),
    });

    const outcome =
      tests === 1
        ? AT_ONCE[pieces[0].verdict]
        : `That took ${tests} tests. ` +
          (pieces.some(({ verdict }) => verdict === 'undecided')
            ? 'Only the undecided pieces need halving again.'
            : 'Every piece is settled.');
    return {
      body: split(
        [picture, ui.slider('depth', 'Depth')],
        [
          legend(...tally.map(({ name, style }): [string, Style] => [name, style])),
          table(
            tally.map(({ name, amount, share }) => [name, amount, value(share, 3)]),
            { name: 'The verdicts', heads: ['Verdict', 'Pieces', 'Share of $t$'] },
          ),
          note(outcome),
        ],
        0.6,
      ),
      description: `${tally.map(({ name, amount }) => `${name}: ${count(amount, 'piece')}.`).join(' ')} ${outcome}`,
    };
  },
});
