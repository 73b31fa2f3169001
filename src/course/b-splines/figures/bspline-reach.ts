import { range } from 'd3-array';
import { add, centredBspline, floatMatrix, identity, rotate, scale } from 'splinebook/engine';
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
  stage,
  symbol,
  tinted,
  value,
  type Graph,
} from 'splinebook/kit';
import { asUniformBspline } from '../../_shared/splines.ts';

const STRAND_STEPS = 16;
/** A point is tied to its strand at least this long before the strand ends. */
const TIE_INSET = 0.25;

/** A named bar for each point, as long as its reach. */
function reachBars(reaches: number[][], knots: number[], t: number): Graph {
  const end = knots[knots.length - 1];
  const bars = graph({
    title: 'The reach of each point',
    x: [1 - (end - 1) / 9, end],
    y: [-reaches.length, 0],
    xTicks: knots,
    yTicks: [],
    height: 160,
  });
  bars.cursor(t);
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
      'The parameter t of the marked point, along the whole curve.',
    ),
    detail: field.choice(
      'weights',
      { points: 'Points', curve: 'Curve', reach: 'Reach', weights: 'Weights' },
      'How much is drawn: the points, then the curve, then what "show" names, then the graph. A drag brings in the third.',
    ),
  },
  spline: asUniformBspline,
  draw({ state, start, set, ui }) {
    const { points, show, detail } = state;
    const isShaded = detail === 'reach' || detail === 'weights';
    const isMarked = detail === 'weights' || (isShaded && show === 'segment');
    const curve = centredBspline(points);
    const weights = centredBspline(floatMatrix(identity(points.length)));
    const end = curve.domain[1];
    const [t, chosen] = [Math.min(state.s, end), Math.min(state.chosen, points.length - 1)];
    const first = curve.locate(t).index;
    const active = range(first, first + 4);
    const reach = (i: number): number[] => [clamp(i - 2, 1, end), clamp(i + 2, 1, end)];
    const [from, to] = show === 'segment' ? [first + 1, first + 2] : reach(chosen);
    const lit = { point: [chosen], all: range(points.length), segment: active }[show];
    const look = show === 'segment' ? ({ color: 'accent' } as const) : { link: chosen };

    // With the graph under it, the picture must be low enough for a phone on its side.
    const picture = plane({ around: start.points, margin: 0.09, aspect: detail === 'weights' ? 2.2 : 1.7 });
    if (isShaded && show === 'segment') picture.hull(points.slice(first, first + 4));
    picture.cage(points);
    if (detail === 'reach' && show === 'point' && points !== start.points)
      picture.curve(centredBspline(start.points), { color: 'muted', width: 'thin' });
    if (isShaded && show === 'all') {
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
    } else if (isShaded) picture.curve(curve, { ...look, from, to, width: 'wide' });
    if (detail !== 'points') {
      picture.curve(curve, show === 'all' ? { width: 'thin' } : {});
      for (const knot of curve.breaks) picture.dot(curve.at(knot), { hollow: true, radius: 3.5 });
    }
    if (isMarked) picture.dot(curve.at(t), { radius: 5 });
    picture.points(points, (moved, i) =>
      set({ points: moved, chosen: i, detail: isShaded ? detail : 'reach' }),
    );

    const plot = graph({
      title: 'The weight of each point',
      x: [1, end],
      y: [0, 1],
      xTicks: [...curve.breaks],
      yTicks: [0, 0.5, 1],
      height: 82,
    });
    plot.band(from, to, look);
    plot.cursor(t);
    points.forEach((_, i) => {
      const width = lit.includes(i) ? 'thick' : 'thin';
      plot.trace((at) => weights.at(at)[i], { link: i, width }, reach(i), 40);
      const peak = clamp(i, 1, end);
      plot.label([peak, weights.at(peak)[i]], symbol('p', i), { link: i });
    });
    const now = weights.at(t);
    for (const i of active) plot.dot([t, now[i]], { link: i });

    const sentence = {
      point: `${symbol('p', chosen)} reaches ${count(to - from, 'segment')} of ${curve.segmentCount}, from $t$ = ${from} to ${to}. Elsewhere its weight is zero.`,
      all: 'Each point is tied to a strand as long as its reach. Every segment has four.',
      segment: `Segment ${from} uses ${symbol('p', first)} to ${symbol('p', first + 3)}, and stays inside their hull.`,
    }[show];
    const shares = active.map((i) => readout(tinted({ link: i }, symbol('p', i)), ': ', value(now[i])));
    const slider = row(ui.slider('s', '$t$', { max: end }));
    const charts =
      show === 'all' ? [picture, reachBars(lit.map(reach), [...curve.breaks], t)] : stage(picture, plot);
    const told = [
      detail === 'points'
        ? `${points.length} control points, with their curve hidden.`
        : `A B-spline on ${points.length} points.`,
      isShaded && spokenContent(sentence),
      isMarked && `The marked point is at ${sayPoint(curve.at(t))}.`,
    ];
    return {
      body:
        detail === 'weights'
          ? split(charts, [note(sentence), slider, row(shares), row(ui.choice('show', 'What to show'))], 0.56)
          : [picture, isMarked && slider, isShaded && note(sentence)],
      description: told.filter(Boolean).join(' '),
    };
  },
});
