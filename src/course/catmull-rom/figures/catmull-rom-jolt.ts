import { add, catmullRom, scale } from 'splinebook/engine';
import { defineFigure, field, panels, plane, readout, row, sayPoint, stage, tuple } from 'splinebook/kit';
import { asCatmullRom } from '../../_shared/splines.ts';
import { accelerationGraph } from '../../_shared/acceleration-graph.ts';
import { FIVE_POINTS } from '../../_shared/five-points.ts';

const COUNT = { min: 2, max: 8 };
const ARROW_SCALE = 1 / 3;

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

    const picture = plane({ around: start.points, margin: 0.145, aspect: 2.3 });
    picture.curve(curve);
    picture.arrow(here, add(here, scale(acceleration, ARROW_SCALE)), { color: 'accent', label: "$Q''$" });
    picture.scaleNote(ARROW_SCALE, "$Q''$");
    picture.dot(here, { color: 'accent' });
    picture.points(points, (moved) => set({ points: moved }), { snap: 0.25 });

    const plot = accelerationGraph(curve, 90);
    plot.cursor(t);
    const controls = row(
      ui.play('t', 2.5 * last, { min: 0, max: last }),
      ui.slider('t', '$t$', { max: last }),
    );
    return {
      body: [stage(panels([picture, plot])), controls, row(readout("$Q''(t)$ = ", tuple(acceleration)))],
      description: `The rider is at ${sayPoint(here)}, with acceleration ${sayPoint(acceleration)}.`,
    };
  },
});
