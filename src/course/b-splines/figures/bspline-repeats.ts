import { centredBspline, distance, nearest, norm, type Point } from 'splinebook/engine';
import {
  defineFigure,
  field,
  graph,
  plane,
  readout,
  row,
  say,
  segmented,
  split,
  steadyRange,
  symbol,
  value,
  verdict,
} from 'splinebook/kit';

const NAMES = { 1: 'Single', 2: 'Double', 3: 'Triple' };
const REASONS = [
  'The point never gets more than 2/3 of the weight.',
  'The two copies get at most 23/24 of the weight. That is still not all of it.',
  'The three copies get all the weight for an instant. The curve stops there, and is still $C^2$.',
];

interface Repeats {
  points: readonly Point[];
  repeated: number;
  copies: number;
  ends: boolean;
}

const copiesOf = ({ points, repeated, copies, ends }: Repeats, i: number): number =>
  i === repeated ? copies : ends && i % (points.length - 1) === 0 ? 3 : 1;

const withRepeats = (state: Repeats): Point[] =>
  state.points.flatMap((point, i) => new Array<Point>(copiesOf(state, i)).fill(point));

export default defineFigure({
  title: 'Repeating a control point',
  fields: {
    points: field.points(
      [
        [0, 3],
        [1.5, 0],
        [4, 6],
        [6.5, 0],
        [8, 3],
      ],
      { min: 5, max: 8 },
      'The control points, each listed once.',
    ),
    repeated: field.integer(2, { min: 2, max: 5 }, 'The point to repeat. It needs two others on each side.'),
    copies: field.integer(1, { min: 1, max: 3 }, 'Its multiplicity.'),
    ends: field.toggle(false, 'Triples the first and last points too.'),
    motion: field.toggle(true, 'Plots the speed and the acceleration.'),
  },
  check: ({ points, repeated }) =>
    repeated > points.length - 3
      ? `repeated must be at most ${points.length - 3}, to leave two points after it.`
      : undefined,
  spline: (state) => ({ family: 'bspline', points: withRepeats(state), clamped: false }),
  draw({ state, start, set, ui }) {
    const { points, repeated, copies, ends } = state;
    const times = (i: number): number => copiesOf(state, i);
    const curve = centredBspline(withRepeats(state));
    const target = points[repeated];
    const closest = curve.at(nearest(curve, target).t);
    const gap = distance(closest, target);
    // The copies' joint weight peaks halfway between the first copy's knot and the last one's.
    const peak = repeated + (ends ? 2 : 0) + (copies - 1) / 2;

    const picture = plane({ around: start.points, margin: 0.11, aspect: 1.3 });
    picture.cage(points);
    picture.curve(curve);
    for (const knot of curve.breaks) picture.dot(curve.at(knot), { hollow: true, radius: 3.5 });
    // A doubled point is missed so narrowly that its handle hides the gap.
    if (copies === 2 && gap >= 1e-6) picture.label(closest, `misses by ${say(gap)}`, { side: 'left' }, 16);
    points.forEach((at, i) =>
      picture.handle({
        id: `P${i}`,
        at,
        link: i,
        label: symbol('p', i) + (times(i) > 1 ? ` × ${times(i)}` : ''),
        move: (to) => set({ points: points.with(i, to) }),
      }),
    );

    const knots = [...curve.breaks];
    const axis = { x: curve.domain, xTicks: knots, height: 84 };
    const edges = points.slice(1).map((point, i) => distance(point, points[i]));
    const speed = graph({ ...axis, title: "Speed $|Q'|$", y: [0, steadyRange(edges, 3.5)[1]] });
    speed.trace((t) => norm(curve.derivative(t)), { color: 'accent', width: 'thick' }, knots);
    speed.dot([peak, norm(curve.derivative(peak))], { link: repeated });
    const bends = knots.flatMap((knot) => curve.derivative(knot, 2));
    const second = graph({
      ...axis,
      title: "$Q''$ has no jumps: $x''$ is solid and $y''$ dashed",
      y: steadyRange(bends, 12),
    });
    for (const i of [0, 1]) second.coordinate(curve, i, { order: 2, dashed: i === 1 });
    for (const plot of [speed, second]) plot.cursor(peak, { link: repeated, width: 'thin' });

    const headline = gap < 1e-6 ? 'Reaches it' : 'Misses it';
    const reason =
      gap < 1e-6 && copies < 3
        ? 'But only because of where the other points happen to lie.'
        : REASONS[copies - 1];
    return {
      body: split(picture, [
        row(segmented('Multiplicity', String(copies), NAMES, (key) => set({ copies: Number(key) }))),
        row(ui.toggle('ends', 'Triple the ends'), ui.toggle('motion', 'Plot the motion')),
        state.motion && [speed, second, row(readout(`Gap to ${symbol('p', repeated)} = `, value(gap)))],
        verdict(headline, reason, { lines: state.motion ? 3 : 2 }),
      ]),
      description: `Point p${repeated} has multiplicity ${copies}. The gap from it to the curve is ${say(gap)}. The speed where it weighs most is ${say(norm(curve.derivative(peak)))}.`,
    };
  },
});
