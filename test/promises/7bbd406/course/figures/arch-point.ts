import { bezier } from 'splinebook/engine';
import { defineFigure, field, plane, readout, row, sayPoint, tuple } from 'splinebook/kit';

export default defineFigure({
  title: 'A point on an arch',
  fields: {
    points: field.points(
      [
        [0, 0],
        [1, 3],
        [5, 0],
      ],
      { min: 2, max: 6 },
      'The control points.',
    ),
    t: field.number(0.5, { min: 0, max: 1 }, 'The parameter of the marked point.'),
  },
  draw({ state, start, set, ui }) {
    const curve = bezier(state.points);
    const here = curve.at(state.t);
    const picture = plane({ around: start.points });
    picture.cage(state.points);
    picture.curve(curve);
    picture.dot(here, { label: '$Q(t)$' });
    picture.points(state.points, (points) => set({ points }), { snap: 0.25 });
    return {
      body: [picture, row(ui.play('t', 4), ui.slider('t', '$t$'), readout('$Q(t)$ = ', tuple(here)))],
      description: `The marked point of the arch is at ${sayPoint(here)}.`,
    };
  },
});
