import { range } from 'd3-array';
import { add, norm, scale } from '../../engine/index.ts';
import {
  defineFigure,
  field,
  graph,
  plane,
  rangeOf,
  readout,
  row,
  sayPoint,
  split,
  tuple,
  value,
} from '../../kit/index.ts';
import { flight, flightTime, ROUTE, WAYPOINTS, wholeFlight } from './_flight.ts';

/** The arrow and the slope lines look this many seconds ahead. */
const AHEAD = 0.5;

export default defineFigure({
  title: 'A curve and its two coordinates',
  fields: {
    points: WAYPOINTS,
    t: flightTime(0.35),
    route: ROUTE,
    velocity: field.toggle(false, 'Shows the velocity at half length, and its parts as slopes.'),
  },
  spline: ({ points, route }) =>
    route === 'smooth' ? { family: 'cubic-spline', points } : { family: 'bezier', points, degree: 1 },
  draw({ state, start, set, ui }) {
    const { points } = state;
    const last = points.length - 1;
    const t = Math.min(state.t, last);
    const curve = flight(points, state.route);
    const [here, velocity] = [curve.at(t), curve.derivative(t)];
    const [behind, ahead] = [-AHEAD, AHEAD].map((time) => add(here, scale(velocity, time)));
    const around = wholeFlight(start.points);

    const picture = plane({ around, margin: 0.12, aspect: 1.4, grid: 'numbered' });
    picture.curve(curve, { width: state.velocity ? 'thin' : 'thick' });

    const guides = state.velocity
      ? [here, [ahead[0], here[1]], ahead]
      : [[picture.view.x[0], here[1]], here, [here[0], picture.view.y[0]]];
    picture.polyline(guides, { color: 'accent', width: 'thin', dashed: true });
    if (state.velocity) picture.arrow(here, ahead, { color: 'accent', width: 'thick', label: "$Q'(t)$" });
    picture.dot(here, { color: 'accent', radius: 5, label: state.velocity ? undefined : '$Q(t)$' });
    picture.points(points, (moved) => set({ points: moved }), { letter: 'P' });

    const plots = ['x', 'y'].map((letter, axis) => {
      const plot = graph({
        title: `$${letter}(t)$: how far ${axis === 0 ? 'across' : 'up'}`,
        x: [-0.04 * last, 1.04 * last],
        y: rangeOf(
          around.map((point) => point[axis]),
          0.16,
        ),
        xTicks: range(last + 1),
        height: 112,
      });
      plot.coordinate(curve, axis, { width: state.velocity ? 'thin' : undefined });
      plot.cursor(t);
      if (state.velocity)
        plot.line([t - AHEAD, behind[axis]], [t + AHEAD, ahead[axis]], { color: 'accent', width: 'thick' });
      plot.dot([t, here[axis]], { color: 'accent', radius: 5 });
      points.forEach((point, i) =>
        plot.handle({
          id: `${letter.toUpperCase()}${i}`,
          name: `${letter} of P${i}`,
          link: i,
          at: [i, point[axis]],
          axis: 'y',
          move: ([, to]) => set({ points: points.with(i, point.with(axis, to)) }),
        }),
      );
      return plot;
    });

    const numbers = state.velocity
      ? row(readout("$Q'(t)$ = ", tuple(velocity, 1)), readout('speed ', value(norm(velocity), 1)))
      : row(readout('$Q(t)$ = ', tuple(here)));
    const time = row(ui.play('t', 2 * last, { min: 0, max: last }), ui.slider('t', '$t$', { max: last }));
    return {
      body: [split([picture, time], [plots, numbers]), state.velocity && row(ui.choice('route', 'Route'))],
      description:
        `A ${state.route} flight beside graphs of its x and y against t. The point is at ${sayPoint(here)}` +
        (state.velocity ? `, with velocity ${sayPoint(velocity)}.` : '.'),
    };
  },
});
