import { add, catmullRom, scale } from '../../engine/index.ts';
import { defineFigure, field, plane, readout, row, sayPoint, split, tuple } from '../../kit/index.ts';
import { asCatmullRom } from '../_splines.ts';
import { accelerationGraph } from './_acceleration-graph.ts';
import { FIVE_POINTS } from './_five-points.ts';

const COUNT = { min: 2, max: 8 };
const ARROW_SCALE = 1 / 2;

export default defineFigure({
  title: 'The acceleration along a Catmull-Rom spline',
  fields: {
    points: field.points(FIVE_POINTS, COUNT, 'The points to pass through.'),
    t: field.number(1.5, { min: 0, max: COUNT.max - 1, step: 0.01 }, 'The parameter of the rider.'),
  },
  spline: asCatmullRom,
  draw({ state, start, set, ui }) {
    const { points } = state;
    const curve = catmullRom(points);
    const last = points.length - 1;
    const t = Math.min(state.t, last);
    const [here, acceleration] = [curve.at(t), curve.derivative(t, 2)];

    const picture = plane({ around: start.points, margin: 0.16, aspect: 1.5 });
    picture.curve(curve);
    picture.arrow(here, add(here, scale(acceleration, ARROW_SCALE)), { color: 'accent', label: "$Q''/2$" });
    picture.dot(here, { color: 'accent' });
    picture.points(points, (moved) => set({ points: moved }), { snap: 0.25 });

    const plot = accelerationGraph(curve, 180);
    plot.cursor(t);
    const controls = row(
      ui.play('t', 2.5 * last, { min: 0, max: last }),
      ui.slider('t', '$t$', { max: last }),
    );
    return {
      body: split([picture, controls], [plot, row(readout("$Q''(t)$ = ", tuple(acceleration)))]),
      description: `The rider is at ${sayPoint(here)}, with acceleration ${sayPoint(acceleration)}.`,
    };
  },
});
