import {
  add,
  curvatureVector,
  joinCubics,
  norm,
  osculatingCircle,
  samplePoints,
  scale,
  signedCurvature,
} from '../../engine/index.ts';
import {
  defineFigure,
  field,
  note,
  plane,
  row,
  say,
  sayPoint,
  split,
  table,
  tinted,
  value,
} from '../../kit/index.ts';

const DURATION = 2;
const ARROW_SCALE = 0.5;

export default defineFigure({
  title: 'The circle that fits best',
  fields: {
    x: field.numbers([0, 0, 2, 0], {}, 'The coefficients of x(t), from t³ down.'),
    y: field.numbers([0.5, 0, -1.5, 0], {}, 'The coefficients of y(t), from t³ down.'),
    t: field.number(-1, { min: -DURATION, max: DURATION, step: 0.05 }, 'The parameter of the marked point.'),
    pace: field.number(1, { min: 0.5, max: 1.5, step: 0.05 }, 'How many times faster the point travels.'),
    comb: field.toggle(false, 'Shows the curvature comb.'),
  },
  draw({ state, start, ui }) {
    const { t, pace } = state;
    const curve = joinCubics([state.x, state.y], [state.x, state.y], DURATION);
    const here = curve.at(t);
    const velocity = scale(curve.derivative(t), pace);
    const speed = norm(velocity);
    // The sideways part of the acceleration is κ·s², towards the centre.
    const sideways = scale(curvatureVector(curve, t), speed ** 2);
    const circle = osculatingCircle(curve, t);
    const bend = signedCurvature(curve, t);

    const around = samplePoints(joinCubics([start.x, start.y], [start.x, start.y], DURATION), 16);
    const picture = plane({ around, margin: 0.08, aspect: 1.45 });
    if (state.comb) picture.comb(curve, { size: (picture.view.width / 7) ** 2, color: 'muted' });
    if (circle) picture.circle(circle.centre, circle.radius, { color: 'accent', dashed: true });
    picture.curve(curve);
    picture.arrow(here, add(here, scale(velocity, ARROW_SCALE)), { link: 2, label: "$Q'$" });
    picture.arrow(here, add(here, scale(sideways, ARROW_SCALE)), { link: 3, label: '$κs^2n$' });
    picture.dot(here, { radius: 5 });

    const numbers = table(
      [
        [tinted({ link: 2 }, 'speed $s$'), value(speed)],
        [tinted({ link: 3 }, 'sideways $κs^2$'), value(bend * speed ** 2)],
        ['curvature $κ$', speed > 0 ? value(bend) : 'none'],
        ['radius', circle ? value(circle.radius) : 'none'],
      ],
      { name: 'The turn at the marked point' },
    );
    const turn = circle
      ? `The curve turns ${bend > 0 ? 'left' : 'right'} here.`
      : `No circle fits: the ${speed > 0 ? 'curve is straight' : 'point is at rest'} here.`;
    return {
      body: split(
        picture,
        [
          row(ui.slider('t', '$t$')),
          row(ui.slider('pace', 'Pace')),
          ui.toggle('comb', 'Comb'),
          numbers,
          note(turn, { lines: 1 }),
        ],
        0.6,
      ),
      description: `The point is at ${sayPoint(here)}, with speed ${say(speed)} and curvature ${say(bend)}. ${turn}`,
    };
  },
});
