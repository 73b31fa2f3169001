import { range } from 'd3-array';
import { add, circleMotion, circlePoint, norm, polynomialCurve, scale } from '../../engine/index.ts';
import {
  defineFigure,
  field,
  graph,
  panels,
  plane,
  readout,
  row,
  say,
  sayPoint,
  value,
} from '../../kit/index.ts';

/** The share s(t) of the arch that is covered by time t, from the highest power down. */
const PACES = {
  steady: { share: polynomialCurve([[1, 0]]), formula: 't' },
  rising: { share: polynomialCurve([[1, 0, 0]]), formula: 't^2' },
  eased: { share: polynomialCurve([[-2, 3, 0, 0]]), formula: '3t^2 - 2t^3' },
};
type Pace = keyof typeof PACES;

const ARROW_SCALE = 0.1;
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
  },
  draw({ state: { t, pace }, ui }) {
    const speeds = graph({ title: 'Speed', x: [0, 1], y: [0, 6.6], height: 100 });
    speeds.cursor(t);
    const runners = (['steady', pace] as const).map((own, i) => {
      const [name, link] = ['QR'[i], i];
      const { point, velocity } = motion(own, t);
      const picture = plane({ x: [-1.7, 1.7], y: [-0.66, 1.34], grid: 'none' });
      picture.polyline(ARCH, { color: 'muted' });
      for (const tenth of range(11))
        picture.dot(motion(own, tenth / 10).point, { link, radius: 3, hollow: true });
      picture.arrow(point, add(point, scale(velocity, ARROW_SCALE)), { link, width: 'thick' });
      picture.dot(point, { link, radius: 6, label: `$${name}$` });
      picture.label([0, 0], `$s = ${PACES[own].formula}$`, { side: 'above', link });

      const speed = norm(velocity);
      speeds.trace((time) => norm(motion(own, time).velocity), {
        link,
        dashed: i === 0,
        label: `$${name}$`,
        labelAt: 0.1 + 0.5 * i,
        side: 'above',
      });
      speeds.dot([t, speed], { link });
      return {
        picture,
        speed: readout(`Speed of $${name}$: `, value(speed)),
        sentence: `${name} is at ${sayPoint(point)} with speed ${say(speed)}.`,
      };
    });
    return {
      body: [
        panels(runners.map(({ picture }) => picture)),
        row(ui.play('t', 4), ui.slider('t', '$t$'), ui.choice('pace', 'Motion of R')),
        speeds,
        row(runners.map(({ speed }) => speed)),
      ],
      description: `Two points cross the same half circle. ${runners.map(({ sentence }) => sentence).join(' ')}`,
    };
  },
});
