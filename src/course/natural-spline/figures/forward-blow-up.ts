import { add, cubicSpline, distance, forwardSpline } from 'splinebook/engine';
import { defineFigure, field, legend, note, plane, say, split, symbol, table, value } from 'splinebook/kit';
import { asNatural } from '../../_shared/splines.ts';

const WAVE = [
  [0, 0],
  [2, 1],
  [4, 0.5],
  [6, 0],
  [8, 1.5],
  [10, 1.5],
  [12, 0],
];
/** A smaller difference than this is rounding error. */
const NOISE = 1e-7;

export default defineFigure({
  title: 'The forward method blows up',
  fields: {
    points: field.points(WAVE, { min: 3, max: 9 }, 'The points to pass through.'),
    nudge: field.number(
      0.01,
      { min: -0.03, max: 0.03, step: 0.001 },
      'What is added to the y of the first slope, which is otherwise that of the natural spline through the starting points.',
    ),
  },
  spline: asNatural,
  draw({ state: { points, nudge }, start, set, ui }) {
    const natural = cubicSpline(points);
    // The first slope stays put during a drag: the forward method cannot look ahead to correct it.
    const velocity = add(cubicSpline(start.points).derivative(0), [0, nudge]);
    const forward = forwardSpline(points, velocity, [0, 0]);
    const errors = points.map((_, i) => distance(forward.derivative(i), natural.derivative(i)));
    const [first, last] = [errors[0], errors[errors.length - 1]];
    const agrees = first < NOISE;

    const picture = plane({ around: start.points, margin: 0.08, aspect: 1.5 });
    picture.curve(natural, { color: 'muted', dashed: true });
    picture.curve(forward);
    picture.points(points, (moved) => set({ points: moved }));

    const growth = table(
      errors.map((error, i) => [
        symbol('p', i, "'"),
        value(error, 3),
        i === 0 || agrees ? '' : ['× ', value(error / errors[i - 1], 3)],
      ]),
      {
        name: 'How far each slope is from that of the natural spline',
        heads: ['Slope', 'Error', 'Growth'],
        row: (i) => ({ link: i }),
      },
    );
    const outcome = agrees
      ? 'The first slope is just right, so the two curves agree.'
      : `The last slope is out by ${say(last / first, 0)} times as much as the first.`;
    const key = legend(
      ['Forward method', { width: 'thick' }],
      ['Natural spline', { color: 'muted', dashed: true }],
    );
    return {
      body: split([picture, key, ui.slider('nudge', 'Nudge')], [growth, note(outcome)], 0.62),
      description: `The forward method misses the natural spline's first slope by ${say(first, 3)} and its last by ${say(last, 3)}. ${outcome}`,
    };
  },
});
