import { add, continuityAt, joinSides, norm, type JoinSide, type Point } from 'splinebook/engine';
import {
  defineFigure,
  field,
  legend,
  panels,
  plane,
  row,
  say,
  spokenContent,
  type Field,
} from 'splinebook/kit';
import { joinVerdict } from '../../_shared/join-verdict.ts';

const DURATION = 2;
const FOOTPRINTS = Array.from({ length: 13 }, (_, i) => (i / 6 - 1) * DURATION);

const motion = (initial: Point[], about: string): Field<readonly Point[]> => field.points(initial, {}, about);
const ARRIVAL = [
  [0, 0],
  [2, 0],
  [0, -2],
];
// prettier-ignore
const DEPARTURES = [
  [[0.5, 1.5], [2, 0], [0, -2]],
  [[0, 0], [1, 2], [1.5, -1.5]],
  [[0, 0], [1, 0], [0, 1.5]],
  [[0, 0], [2, 0], [0, 2]],
  [[0, 0], [1, 0], [1.5, -0.5]],
  ARRIVAL,
];

export default defineFigure({
  title: 'A ride over each kind of join',
  fields: {
    from: field.point([-4, -2], 'Where every ride starts, at t = −2.'),
    to: field.point([4, -1], 'Where every ride ends, at t = 2.'),
    arrival: motion(ARRIVAL, 'The position, velocity and acceleration just before the join.'),
    departures: field.list(
      DEPARTURES,
      motion(ARRIVAL, ''),
      { min: 1, max: 6 },
      'For each panel, the position, velocity and acceleration just after the join.',
    ),
    t: field.number(0.25, { min: -DURATION, max: DURATION, step: 0.05 }, 'The time. The join is at 0.'),
  },
  draw({ state, start, ui }) {
    const { t } = state;
    const side = ([position, velocity, acceleration]: readonly Point[], farEnd: Point): JoinSide => ({
      position,
      velocity,
      acceleration,
      farEnd,
    });
    const around = [start.from, start.to, ...start.departures.map(([position]) => add(position, [0, 0.5]))];
    const rides = state.departures.map((departure) => {
      const curve = joinSides(side(state.arrival, state.from), side(departure, state.to), DURATION);
      const { headline } = joinVerdict(continuityAt(curve, 0));
      const [here, velocity, acceleration] = [0, 1, 2].map((order) => curve.derivative(t, order));

      const picture = plane({ around, margin: 0.07, aspect: 2.52, grid: 'none', title: headline });
      picture.curve(curve, { color: 'muted', width: 'thin' });
      for (const time of FOOTPRINTS) picture.dot(curve.at(time), { color: 'muted', radius: 2 });
      picture.dot(curve.at(0, 'left'), { hollow: true, radius: 3.5 });
      picture.arrow(here, add(here, acceleration), { link: 3, dashed: true });
      picture.arrow(here, add(here, velocity), { link: 2 });
      picture.dot(here, { radius: 5 });
      return {
        panel: picture,
        summary: `${spokenContent(headline)}: ${say(norm(velocity))}`,
      };
    });
    return {
      body: [
        panels(
          rides.map(({ panel }) => panel),
          { wide: Math.min(3, rides.length), narrow: Math.min(2, rides.length) },
        ),
        row(ui.play('t', 6), ui.slider('t', '$t$')),
        legend(['velocity', { link: 2 }], ['acceleration', { link: 3, dashed: true }]),
      ],
      description: `The speeds at t = ${say(t)}. ${rides.map(({ summary }) => summary).join('; ')}.`,
    };
  },
});
