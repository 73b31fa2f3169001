import { range } from 'd3-array';
import { add, centredBspline, floatMatrix, identity, rotate, scale } from '../../engine/index.ts';
import {
  clamp,
  count,
  defineFigure,
  field,
  graph,
  note,
  plane,
  readout,
  row,
  sayPoint,
  split,
  spokenContent,
  symbol,
  tinted,
  value,
  type Graph,
} from '../../kit/index.ts';
import { asUniformBspline } from '../_splines.ts';

const STRAND_STEPS = 16;
/** A point is tied to its strand at least this long before the strand ends. */
const TIE_INSET = 0.25;
const GRAPH_HEIGHT = 160;

/** A named bar for each point, as long as its reach. */
function reachBars(reaches: number[][], knots: number[], s: number): Graph {
  const end = knots[knots.length - 1];
  const bars = graph({
    title: 'The reach of each point',
    x: [1 - (end - 1) / 9, end],
    y: [-reaches.length, 0],
    xLabel: '$s$',
    xTicks: knots,
    yTicks: [],
    height: GRAPH_HEIGHT,
  });
  bars.cursor(s);
  reaches.forEach((reach, i) => {
    const ends = reach.map((at) => [at, -i - 0.5]);
    bars.polyline(ends, { link: i, width: 'thick' });
    bars.label(ends[0], symbol('p', i), { link: i, side: 'left' });
  });
  return bars;
}

export default defineFigure({
  title: 'Which points reach which segments',
  fields: {
    points: field.points(
      [
        [0, 0.5],
        [0.5, 4],
        [3.25, 5],
        [3.5, 0.5],
        [6.5, 0],
        [6.75, 4.5],
        [9.5, 5],
        [10, 1.25],
      ],
      { min: 4, max: 8 },
      'The control points.',
    ),
    show: field.choice(
      'point',
      { point: 'One point', all: 'All points', segment: 'One segment' },
      'Shows the reach of one point, the reach of every point, or the hull of one segment.',
    ),
    chosen: field.integer(
      3,
      { min: 0, max: 7 },
      'The point whose reach is shown. Dragging a point chooses it.',
    ),
    s: field.number(
      2.5,
      { min: 1, max: 6, step: 0.05 },
      'The time of the marked point, along the whole curve.',
    ),
  },
  spline: asUniformBspline,
  draw({ state, start, set, ui }) {
    const { points, show } = state;
    const curve = centredBspline(points);
    const weights = centredBspline(floatMatrix(identity(points.length)));
    const end = curve.domain[1];
    const [s, chosen] = [Math.min(state.s, end), Math.min(state.chosen, points.length - 1)];
    const first = curve.locate(s).index;
    const active = range(first, first + 4);
    const reach = (i: number): number[] => [clamp(i - 2, 1, end), clamp(i + 2, 1, end)];
    const [from, to] = show === 'segment' ? [first + 1, first + 2] : reach(chosen);
    const lit = { point: [chosen], all: range(points.length), segment: active }[show];
    const look = show === 'segment' ? ({ color: 'accent' } as const) : { link: chosen };

    const picture = plane({ around: start.points, margin: 0.09, aspect: 1.5 });
    if (show === 'segment') picture.hull(points.slice(first, first + 4));
    picture.cage(points);
    if (show === 'all') {
      // Four lanes are enough: pᵢ₊₄ takes over where pᵢ leaves off.
      for (const i of lit) {
        const [enter, leave] = reach(i);
        const offset = ([-2, -1, 1, 2][i % 4] * picture.view.width) / 85;
        const beside = (at: number): number[] =>
          add(curve.at(at), scale(rotate(curve.tangent(at), Math.PI / 2), offset));
        // A step short at each end, so that a gap parts it from the next strand in its lane.
        const strand = range(1, (leave - enter) * STRAND_STEPS).map((step) =>
          beside(enter + step / STRAND_STEPS),
        );
        const tie = beside(clamp(i, enter + TIE_INSET, leave - TIE_INSET));
        picture.polyline(strand, { link: i, width: 'thick' });
        picture.polyline([points[i], tie], { link: i, width: 'thin' });
        picture.dot(tie, { link: i, radius: 3 });
      }
    } else picture.curve(curve, { ...look, from, to, width: 'wide' });
    picture.curve(curve, show === 'all' ? { width: 'thin' } : {});
    for (const knot of curve.breaks) picture.dot(curve.at(knot), { hollow: true, radius: 3.5 });
    picture.dot(curve.at(s), { radius: 5 });
    picture.points(points, (moved, i) => set({ points: moved, chosen: i }));

    const plot = graph({
      title: 'The weight of each point',
      x: [1, end],
      y: [0, 0.9],
      xLabel: '$s$',
      xTicks: [...curve.breaks],
      yTicks: [0, 0.5],
      height: GRAPH_HEIGHT,
    });
    plot.band(from, to, look);
    plot.cursor(s);
    points.forEach((_, i) => {
      const width = lit.includes(i) ? 'thick' : 'thin';
      plot.trace((at) => weights.at(at)[i], { link: i, width }, reach(i), 40);
      const peak = clamp(i, 1, end);
      plot.label([peak, weights.at(peak)[i]], symbol('p', i), { link: i });
    });
    const now = weights.at(s);
    for (const i of active) plot.dot([s, now[i]], { link: i });

    const chart = show === 'all' ? reachBars(lit.map(reach), [...curve.breaks], s) : plot;

    const sentence = {
      point: `${symbol('p', chosen)} reaches ${count(to - from, 'segment')} of ${curve.segmentCount}, from $s$ = ${from} to ${to}. Elsewhere its weight is zero.`,
      all: 'Each point is tied to a strand as long as its reach. Every segment has four.',
      segment: `Segment ${from} uses ${symbol('p', first)} to ${symbol('p', first + 3)}, and stays inside their hull.`,
    }[show];
    const shares = active.map((i) => readout(tinted({ link: i }, symbol('p', i)), ': ', value(now[i])));
    return {
      body: [
        row(ui.choice('show', 'What to show')),
        split(
          [picture, note(sentence)],
          [chart, row(ui.slider('s', '$s$', { max: end })), row(shares)],
          0.56,
        ),
      ],
      description: `A B-spline on ${points.length} points. ${spokenContent(sentence)} The marked point is at ${sayPoint(curve.at(s))}.`,
    };
  },
});
