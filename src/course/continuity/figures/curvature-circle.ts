import {
  add,
  curvatureVector,
  joinCubics,
  norm,
  osculatingCircle,
  samplePoints,
  scale,
  signedCurvature,
} from 'splinebook/engine';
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
} from 'splinebook/kit';

const DURATION = 2;

export default defineFigure({
  title: 'The circle that fits best',
  fields: {
    x: field.numbers([0, 0, 2, 0], {}, 'The coefficients of x(t), from t³ down.'),
    y: field.numbers([0.5, 0, -1.5, 0], {}, 'The coefficients of y(t), from t³ down.'),
    t: field.number(-1, { min: -DURATION, max: DURATION, step: 0.05 }, 'The parameter of the marked point.'),
    pace: field.number(1, { min: 0.5, max: 1.5, step: 0.05 }, 'How many times faster the point travels.'),
    comb: field.toggle(false, 'Shows the curvature comb.'),
    circle: field.toggle(true, 'Shows the circle that fits best.'),
    motion: field.toggle(true, 'Shows the velocity, the sideways acceleration and the slider for the pace.'),
    fastest: field.number(
      1.5,
      { min: 1, max: 1.5 },
      'The top of that slider. At 1, the arrows fit at their true length.',
    ),
    numbers: field.toggle(true, 'Shows the table, and which way the curve turns.'),
  },
  draw({ state, start, ui }) {
    const { t, pace } = state;
    const curve = joinCubics([state.x, state.y], [state.x, state.y], DURATION);
    const here = curve.at(t);
    const velocity = scale(curve.derivative(t), pace);
    const speed = norm(velocity);
    // The sideways part of the acceleration is κ·|Q′|², towards the centre.
    const sideways = scale(curvatureVector(curve, t), speed ** 2);
    const circle = osculatingCircle(curve, t);
    const bend = signedCurvature(curve, t);

    const around = samplePoints(joinCubics([start.x, start.y], [start.x, start.y], DURATION), 16);
    const picture = plane({ around, margin: 0.12, aspect: 1.45, grid: state.motion ? 'lines' : 'numbered' });
    if (state.comb) picture.comb(curve, { size: (picture.view.width / 7) ** 2, color: 'muted' });
    if (circle && state.circle) {
      picture.circle(circle.centre, circle.radius, { color: 'accent', dashed: true });
      if (!state.motion) {
        picture.line(here, circle.centre, {
          color: 'accent',
          width: 'thin',
          label: `radius ${say(circle.radius)}`,
        });
        picture.dot(circle.centre, { color: 'accent', radius: 3 });
      }
    }
    picture.curve(curve);
    if (state.motion) {
      const size = state.fastest > 1 ? 1 / 3 : 1;
      picture.scaleNote(size);
      picture.arrow(here, add(here, scale(velocity, size)), { link: 2, label: "$Q'$" });
      picture.arrow(here, add(here, scale(sideways, size)), { link: 3, label: 'sideways' });
    }
    picture.dot(here, { radius: 5 });

    const numbers = table(
      [
        [tinted({ link: 2 }, "speed $|Q'|$"), value(speed)],
        [tinted({ link: 3 }, "sideways $κ|Q'|^2$"), value(bend * speed ** 2)],
        ['curvature $κ$', speed > 0 ? value(bend) : 'none'],
        ['radius', circle ? value(circle.radius) : 'none'],
      ],
      { name: 'The turn at the marked point' },
    );
    const turn = circle
      ? `The curve turns ${bend > 0 ? 'left' : 'right'} here.`
      : `No circle fits: the ${speed > 0 ? 'curve is straight' : 'point is at rest'} here.`;
    const controls = [
      row(ui.slider('t', '$t$')),
      state.motion && row(ui.slider('pace', 'Pace', { max: Math.max(state.fastest, pace) })),
      (state.numbers || !state.motion) && row(ui.toggle('circle', 'Circle'), ui.toggle('comb', 'Comb')),
    ];
    return {
      body: state.numbers
        ? split(picture, [controls, numbers, note(turn, { lines: 1 })], 0.6)
        : [picture, controls],
      description: `The point is at ${sayPoint(here)}, with speed ${say(speed)} and curvature ${say(bend)}. ${turn}`,
    };
  },
});
