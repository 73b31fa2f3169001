import { cubicSpline } from 'splinebook/engine';
import { defineFigure, field, plane, row, sayPoint } from 'splinebook/kit';
import { asNatural } from '../../_shared/splines.ts';

export default defineFigure({
  title: 'A spline to drag',
  fields: {
    points: field.points(
      [
        [0, 0.6],
        [1.7, 3.2],
        [4.1, 1.2],
        [6.2, 0.2],
        [7.6, 2.9],
        [9.6, 2.2],
      ],
      { min: 2, max: 12 },
      'The points to pass through.',
    ),
    comb: field.toggle(true, 'Shows how sharply the curve bends.'),
  },
  spline: asNatural,
  draw({ state, start, set, ui }) {
    const curve = cubicSpline(state.points);
    const picture = plane({ around: start.points, margin: 0.09, aspect: 1.9 });
    if (state.comb) picture.comb(curve, { size: (picture.view.width / 17) ** 2 });
    picture.curve(curve);
    picture.points(state.points, (points) => set({ points }), { labelled: false });
    return {
      body: [picture, row(ui.toggle('comb', 'Show the bending'))],
      description: `A smooth curve through ${state.points.map((point) => sayPoint(point, 1)).join(', ')}.`,
    };
  },
});
