import { range } from 'd3-array';
import { add, circleMotion, circlePoint, norm, polynomialCurve, scale } from 'splinebook/engine';
import {
  defineFigure,
  field,
  graph,
  plane,
  readout,
  row,
  say,
  sayPoint,
  split,
  value,
  type Style,
} from 'splinebook/kit';

/** The fraction λ(t) of the arch that is covered by time t, from the highest power down. */
const PACES = {
  steady: { share: polynomialCurve([[1, 0]]), formula: 't' },
  rising: { share: polynomialCurve([[1, 0, 0]]), formula: 't^2' },
  eased: { share: polynomialCurve([[-2, 3, 0, 0]]), formula: '3t^2 - 2t^3' },
};
type Pace = keyof typeof PACES;

/** R leaves the arch at speed 2π, so a longer arrow would not fit. */
const ARROW_SCALE = 0.1;
/** Q keeps its marks and its name outside the arch, and R inside. */
const RUNNERS: { name: string; side: number; style: Style }[] = [
  { name: 'Q', side: 1, style: { color: 'ink', group: 'steady' } },
  { name: 'R', side: -1, style: { link: 5 } },
];
const ARCH = range(65).map((i) => circlePoint((Math.PI * i) / 64));

function motion(pace: Pace, t: number): ReturnType<typeof circleMotion> {
  const { share } = PACES[pace];
  return circleMotion(Math.PI * share.at(t)[0], Math.PI * share.derivative(t)[0]);
}

export default defineFigure({
  title: 'One shape, two motions',
  fields: {
    t: field.number(0.7, { min: 0, max: 1 }, 'The time.'),
    pace: field.choice<Exclude<Pace, 'steady'>>(
      'rising',
      { rising: 'Speeding up', eased: 'Eased' },
      'How the second point moves.',
    ),
    marks: field.toggle(true, 'Marks each position at every tenth of the time.'),
    velocity: field.toggle(true, 'Shows the velocities, and a graph of the speeds.'),
  },
  draw({ state: { t, pace, marks, velocity: showsVelocity }, ui }) {
    const picture = plane({ x: [-1.65, 1.65], y: [-1.05, 1.42], grid: 'none' });
    picture.polyline(ARCH, { color: 'muted' });
    if (showsVelocity) picture.scaleNote(ARROW_SCALE);
    const speeds = graph({ title: 'Speed', x: [0, 1], y: [0, 6.6], height: 100 });
    speeds.cursor(t);

    const runners = RUNNERS.map(({ name, side, style }, i) => {
      const own = i === 0 ? 'steady' : pace;
      const { point, velocity } = motion(own, t);
      if (marks) {
        const places = range(11).map((tenth) => motion(own, tenth / 10).point);
        picture.strokes(
          places.map((place) => [place, scale(place, 1 + 0.1 * side)]),
          style,
        );
      }
      if (showsVelocity)
        picture.arrow(point, add(point, scale(velocity, ARROW_SCALE)), { ...style, width: 'thick' });
      picture.dot(point, { ...style, radius: 6 + side });
      picture.label(scale(point, 1 + 0.23 * side), `$${name}$`, { ...style, side: 'centre' });
      picture.label([0, -0.4 - 0.26 * i], `$${name}$ has $λ = ${PACES[own].formula}$`, {
        ...style,
        side: 'centre',
      });

      const speed = norm(velocity);
      speeds.trace((time) => norm(motion(own, time).velocity), {
        ...style,
        dashed: i === 0,
        label: `$${name}$`,
        labelAt: 0.1 + 0.5 * i,
        side: 'above',
      });
      speeds.dot([t, speed], style);
      return {
        speed: readout(`Speed of $${name}$: `, value(speed)),
        sentence: `${name} is at ${sayPoint(point)} with speed ${say(speed)}.`,
      };
    });
    return {
      body: split(
        [picture, row(ui.play('t', 4), ui.slider('t', '$t$'))],
        [
          row(ui.choice('pace', 'Motion of R')),
          row(ui.toggle('marks', 'Time marks'), ui.toggle('velocity', 'Velocities')),
          showsVelocity && [speeds, row(runners.map(({ speed }) => speed))],
        ],
      ),
      description: `Two points cross the same half circle. ${runners.map(({ sentence }) => sentence).join(' ')}`,
    };
  },
});
