import { bezier } from 'splinebook/engine';
import {
  defineFigure,
  field,
  graph,
  plane,
  readout,
  row,
  space,
  split,
  tuple,
  viewFields,
} from 'splinebook/kit';

export default defineFigure({
  title: 'A line',
  exact: true,
  fields: {
    ends: field.points(
      [
        [0, 0],
        [4, 2],
      ],
      {},
      'The ends.',
    ),
    t: field.number(0.5, { min: 0, max: 1 }, 'The parameter.'),
    marked: field.toggle(true, 'Shows the point.'),
    ...viewFields(),
  },
  draw({ state, start, set, ui }) {
    const curve = bezier(state.ends);
    const picture = plane({ around: start.ends });
    picture.curve(curve);
    if (state.marked) picture.dot(curve.at(state.t), { label: '$Q(t)$' });
    picture.points(state.ends, (ends) => set({ ends }), { snap: 0.25 });
    const plot = graph({ x: [0, 1], y: [0, 4] });
    plot.coordinate(curve, 0);
    const view = space({
      state,
      set,
      around: [
        [0, 0, 0],
        [1, 1, 1],
      ],
    });
    view.line([0, 0, 0], [1, 1, 1]);
    return {
      body: [
        split(picture, plot),
        view,
        row(
          ui.play('t', 4),
          ui.slider('t', '$t$'),
          ui.toggle('marked', 'Mark'),
          readout(tuple(curve.at(state.t))),
        ),
      ],
      description: 'A line.',
    };
  },
});
