import { range } from 'd3-array';
import { bezier, chordGap, subdivide } from 'splinebook/engine';
import {
  BEZIER_LINKS,
  count,
  defineFigure,
  field,
  graph,
  plane,
  row,
  say,
  split,
  table,
  value,
} from 'splinebook/kit';
import { asBezier } from '../../_shared/splines.ts';
import { FOUR_POINTS } from './_casteljau-arch.ts';

const DEEPEST = 7;
/** About this many probes, over the whole curve, measure a gap. */
const PROBES = 160;

export default defineFigure({
  title: 'Halving until flat, against equal steps',
  fields: {
    points: field.points(
      [
        [0, 0],
        [4, 2],
        [10, 7],
        [10, 4],
      ],
      {},
      FOUR_POINTS,
    ),
    tolerance: field.number(0.4, { min: 0.01, max: 0.5, step: 0.01 }, 'The flatness at which halving stops.'),
    method: field.choice('flat', { flat: 'Until flat', equal: 'Equal steps' }, 'Which polyline is drawn.'),
    numbers: field.toggle(true, 'Whether the table of gaps and the depth of each piece are shown.'),
  },
  spline: asBezier,
  draw({ state, start, set, ui }) {
    const { points, tolerance, method, numbers } = state;
    const curve = bezier(points);
    const pieces = subdivide(curve, tolerance, DEEPEST);
    const lines = pieces.length;
    const cuts = { flat: [0, ...pieces.map(({ to }) => to)], equal: range(lines + 1).map((i) => i / lines) };
    const steps = 2 * Math.max(4, Math.ceil(PROBES / lines / 2));
    const gaps = { flat: chordGap(curve, cuts.flat, steps), equal: chordGap(curve, cuts.equal, steps) };

    const title = `${count(lines, 'line')}, with a worst gap of ${say(gaps[method], 3)}`;
    const picture = plane({ around: start.points, margin: 0.1, aspect: 1.35, title });
    const corners = cuts[method].map((t) => curve.at(t));
    picture.polyline(points, { color: 'faint', width: 'thin', dashed: true });
    picture.curve(curve, { width: 'thin' });
    picture.polyline(corners, { color: 'accent' });
    for (const corner of corners.slice(1, -1)) picture.dot(corner, { color: 'accent', radius: 3 });
    picture.points(points, (moved) => set({ points: moved }), {
      letter: 'b',
      links: BEZIER_LINKS,
      snap: 0.25,
    });

    const depths = graph({
      title: 'Until flat: the depth of each piece',
      x: [0, 1],
      y: [0, DEEPEST],
      xTicks: [0, 0.5, 1],
      yTicks: [0, 2, 4, 6],
      height: 100,
    });
    for (const { from, to, depth } of pieces)
      depths.polygon(
        [
          [from, 0],
          [from, depth],
          [to, depth],
          [to, 0],
        ],
        { color: 'accent' },
      );

    const results = table(
      [
        ['Until flat', lines, value(gaps.flat, 3)],
        ['Equal steps', lines, value(gaps.equal, 3)],
      ],
      {
        name: 'The two polylines',
        heads: ['Method', 'Lines', 'Worst gap'],
        cell: (i) => ({ marked: (i === 0) === (method === 'flat') }),
      },
    );
    const main = [picture, row(ui.choice('method', 'Polyline'), ui.slider('tolerance', 'Tolerance'))];
    return {
      body: numbers ? split(main, [results, depths], 0.58) : main,
      description:
        `Halving to a tolerance of ${say(tolerance)} gives ${count(lines, 'line')}, with a worst gap of ${say(gaps.flat, 3)}. ` +
        `As many equal steps leave a gap of ${say(gaps.equal, 3)}.`,
    };
  },
});
