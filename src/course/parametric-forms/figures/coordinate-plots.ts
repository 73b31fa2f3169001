import { range } from 'd3-array';
import { add, norm, scale } from 'splinebook/engine';
import {
  defineFigure,
  field,
  graph,
  panels,
  plane,
  rangeOf,
  readout,
  row,
  sayPoint,
  split,
  stage,
  tuple,
  value,
} from 'splinebook/kit';
import { flight, flightTime, ROUTE, WAYPOINTS, wholeFlight } from './_flight.ts';

/** The arrow looks this many seconds ahead. */
const AHEAD = 1 / 3;
/** A slope line reaches this many seconds each way. */
const REACH = 0.8;

export default defineFigure({
  title: 'A curve and its two coordinates',
  fields: {
    points: WAYPOINTS,
    t: flightTime(0.35),
    route: ROUTE,
    velocity: field.toggle(false, 'Shows the velocity at a third of its length, and its parts as slopes.'),
  },
  spline: ({ points, route }) =>
    route === 'smooth' ? { family: 'cubic-spline', points } : { family: 'bezier', points, degree: 1 },
  draw({ state, start, set, ui }) {
    const { points } = state;
    const last = points.length - 1;
    const t = Math.min(state.t, last);
    const curve = flight(points, state.route);
    const [here, velocity] = [curve.at(t), curve.derivative(t)];
    const [ahead, before, after] = [AHEAD, -REACH, REACH].map((time) => add(here, scale(velocity, time)));
    const around = wholeFlight(start.points);

    // The three plots are pinned together, so they must fit a phone on its side.
    const picture = plane({ around, margin: 0.09, aspect: 2.05, grid: 'numbered' });
    picture.curve(curve, { width: state.velocity ? 'thin' : 'thick' });

    const guides = state.velocity
      ? [here, [ahead[0], here[1]], ahead]
      : [[picture.view.x[0], here[1]], here, [here[0], picture.view.y[0]]];
    picture.polyline(guides, { color: 'accent', width: 'thin', dashed: true });
    if (state.velocity) {
      picture.arrow(here, ahead, { color: 'accent', width: 'thick', label: "$Q'(t)$" });
      picture.scaleNote(AHEAD);
    }
    picture.dot(here, { color: 'accent', radius: 5, label: state.velocity ? undefined : '$Q(t)$' });
    picture.points(points, (moved) => set({ points: moved }), { letter: 'P' });

    const plots = ['x', 'y'].map((letter, axis) => {
      const plot = graph({
        x: [-0.045 * last, 1.045 * last],
        y: rangeOf(
          around.map((point) => point[axis]),
          0.16,
        ),
        xTicks: range(last + 1),
        height: 90,
      });
      plot.coordinate(curve, axis, { width: state.velocity ? 'thin' : undefined });
      plot.cursor(t);
      // Each name sits at the top, where the flight leaves room.
      plot.label(plot.view.point([axis === 0 ? 0.68 : 0.85, 0.1]), `$${letter}(t)$`, { side: 'centre' });
      if (state.velocity)
        plot.line([t - REACH, before[axis]], [t + REACH, after[axis]], { color: 'accent', width: 'thick' });
      plot.dot([t, here[axis]], { color: 'accent', radius: 5 });
      // Handles would hide the slope line.
      if (state.velocity) return plot;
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
      body: [
        stage(split(picture, panels(plots, { wide: 1, narrow: 2 }))),
        time,
        numbers,
        state.velocity && row(ui.choice('route', 'Route')),
      ],
      description:
        `A ${state.route} flight beside graphs of its x and y against t. The point is at ${sayPoint(here)}` +
        (state.velocity ? `, with velocity ${sayPoint(velocity)}.` : '.'),
    };
  },
});
