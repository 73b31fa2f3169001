import { add, cubicSegment, scale, type Point } from 'splinebook/engine';
import {
  defineFigure,
  field,
  plane,
  readout,
  row,
  sayPoint,
  split,
  table,
  tinted,
  tuple,
  value,
} from 'splinebook/kit';
import { asHermiteSegment } from '../../_shared/splines.ts';
import {
  controlsOf,
  DATA_NAMES,
  handlePlaces,
  hermiteFields,
  hermiteHandles,
} from '../../_shared/hermite-data.ts';
import { ARCH, WEIGHTS, weightsGraph } from './_hermite-weights.ts';

const ORIGIN = [0, 0];

export default defineFigure({
  title: 'A point of the curve as a weighted sum',
  fields: {
    ...hermiteFields(ARCH),
    t: field.number(0.4, { min: 0, max: 1 }, 'The parameter of the marked point.'),
    arrows: field.toggle(true, 'Lays the four weighted vectors tip to tail.'),
    weights: field.toggle(true, 'Plots the four weights beside the curve.'),
    numbers: field.toggle(true, 'Lists the four terms under the plot of the weights.'),
  },
  spline: asHermiteSegment,
  draw({ state, start, set, ui }) {
    const { t } = state;
    const controls = controlsOf(state);
    const curve = cubicSegment(controls, 'hermite');
    const here = curve.at(t);
    const weights = WEIGHTS.at(t);
    const terms = controls.map((datum, i) => scale(datum, weights[i]));

    const picture = plane({ around: [ORIGIN, ...handlePlaces(start)], margin: 0.09, aspect: 1.25 });
    picture.curve(curve);
    if (state.arrows) {
      picture.dot(ORIGIN, { color: 'muted', radius: 3, label: 'origin', side: 'below' });
      let tail: Point = ORIGIN;
      terms.forEach((term, i) => {
        const tip = add(tail, term);
        picture.arrow(tail, tip, { link: i, width: 'thick', inset: i === 3 ? 4 : 0 });
        tail = tip;
      });
    }
    picture.dot(here, { label: '$Q(t)$' });
    hermiteHandles(picture, state, set);

    const working = table(
      terms.map((term, i) => [tinted({ link: i }, DATA_NAMES[i]), value(weights[i], 3), tuple(term)]),
      { name: 'The four terms', heads: ['', 'weight', 'weighted vector'], row: (i) => ({ link: i }) },
    );
    const main = [picture, row(ui.play('t', 6), ui.slider('t', '$t$'))];
    return {
      body: state.weights
        ? split(main, [
            weightsGraph(0, t, 'The four weights'),
            row(ui.toggle('numbers', 'Show the numbers')),
            state.numbers && [working, row(readout('Sum: $Q(t)$ = ', tuple(here)))],
          ])
        : main,
      description:
        `The weights of p0, p1, m0 and m1 are ${sayPoint(weights, 3)}. ` +
        (state.arrows
          ? `Laid tip to tail from the origin, the four weighted vectors reach the curve at ${sayPoint(here)}.`
          : `The marked point is at ${sayPoint(here)}.`),
    };
  },
});
