import { samplePoints } from 'splinebook/engine';
import { defineFigure, field, plane, readout, row, sayPoint, tuple } from 'splinebook/kit';
import { flight, flightTime, ROUTE, WAYPOINTS, wholeFlight } from './_flight.ts';

const MARKS_PER_SECOND = 10;

export default defineFigure({
  title: 'A flight through waypoints',
  fields: {
    points: WAYPOINTS,
    t: flightTime(1.55),
    route: ROUTE,
    marks: field.toggle(false, 'Marks the position at every tenth of a second.'),
  },
  spline: ({ points, route }) =>
    route === 'smooth' ? { family: 'cubic-spline', points } : { family: 'bezier', points, degree: 1 },
  draw({ state, start, set, ui }) {
    const last = state.points.length - 1;
    const t = Math.min(state.t, last);
    const curve = flight(state.points, state.route);
    const here = curve.at(t);

    const picture = plane({ around: wholeFlight(start.points), margin: 0.1, aspect: 1.6, grid: 'numbered' });
    picture.curve(curve, { color: 'muted', dashed: true });
    picture.curve(curve, { from: 0, to: t, color: 'accent' });
    if (state.marks) {
      for (const mark of samplePoints(curve, MARKS_PER_SECOND * last + 1))
        picture.dot(mark, { radius: 3, hollow: true });
    }
    picture.pointer(here, curve.tangent(t), { color: 'ink', label: '$Q(t)$' });
    picture.points(state.points, (points) => set({ points }), { letter: 'P' });

    return {
      body: [
        picture,
        row(ui.play('t', 1.5 * last, { min: 0, max: last }), ui.slider('t', '$t$', { max: last })),
        row(ui.choice('route', 'Route'), ui.toggle('marks', 'Time marks')),
        row(readout('The plane is at $Q(t)$ = ', tuple(here))),
      ],
      description:
        `A ${state.route} flight through ${state.points.map((point) => sayPoint(point)).join(', ')}. ` +
        `The plane is at ${sayPoint(here)}.`,
    };
  },
});
