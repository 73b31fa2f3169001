import { add, cubicSegment, scale, type Point } from '../../engine/index.ts';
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
} from '../../kit/index.ts';
import { asHermiteSegment } from '../_splines.ts';
import { controlsOf, DATA_NAMES, handlePlaces, hermiteFields, hermiteHandles } from './_hermite-data.ts';
import { ARCH, WEIGHTS, weightsGraph } from './_hermite-weights.ts';

const ORIGIN = [0, 0];

export default defineFigure({
  title: 'A point of the curve as a weighted sum',
  fields: {
    ...hermiteFields(ARCH),
    t: field.number(0.4, { min: 0, max: 1 }, 'The parameter of the marked point.'),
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
    picture.dot(ORIGIN, { color: 'muted', radius: 3, label: 'origin', side: 'below' });
    let tail: Point = ORIGIN;
    terms.forEach((term, i) => {
      const tip = add(tail, term);
      picture.arrow(tail, tip, { link: i, width: 'thick', inset: i === 3 ? 4 : 0 });
      tail = tip;
    });
    picture.dot(here, { label: '$Q(t)$' });
    hermiteHandles(picture, state, set);

    const working = table(
      terms.map((term, i) => [tinted({ link: i }, DATA_NAMES[i]), value(weights[i], 3), tuple(term)]),
      { name: 'The four terms', heads: ['', 'weight', 'weighted vector'], row: (i) => ({ link: i }) },
    );
    return {
      body: split(
        [picture, row(ui.play('t', 6), ui.slider('t', '$t$'))],
        [weightsGraph(0, t, 'The four weights'), working, row(readout('Sum: $Q(t)$ = ', tuple(here)))],
      ),
      description:
        `The weights of p0, p1, m0 and m1 are ${sayPoint(weights, 3)}. ` +
        `Laid tip to tail from the origin, the four weighted vectors reach the curve at ${sayPoint(here)}.`,
    };
  },
});
