import { add, coefficientMatrix, cubicSegment, exactMatrix, transpose, type Point } from 'splinebook/engine';
import {
  defineFigure,
  field,
  plane,
  readout,
  row,
  sayPoint,
  split,
  table,
  tuple,
  type Part,
} from 'splinebook/kit';
import { asHermiteSegment } from '../../_shared/splines.ts';
import {
  controlsOf,
  DATA_NAMES,
  handlePlaces,
  hermiteFields,
  hermiteHandles,
  sayData,
} from '../../_shared/hermite-data.ts';
import { AXES, hermiteProduct } from './_hermite-product.ts';

const dataTable = (controls: readonly Point[]): Part =>
  table(
    transpose(exactMatrix(controls)).map((values, axis) => [AXES[axis], ...values]),
    {
      name: 'The four data',
      heads: ['', ...DATA_NAMES],
      tall: true,
      column: (j) => (j > 0 ? { link: j - 1 } : undefined),
    },
  );

export default defineFigure({
  title: 'A Hermite segment',
  exact: true,
  fields: {
    ...hermiteFields({ p0: [1, 1], p1: [5, 2], m0: [1, 4], m1: [2, -3] }),
    t: field.number(0.5, { min: 0, max: 1 }, 'The parameter of the marked point.'),
    matrices: field.toggle(true, 'Shows G, M and C beside the curve.'),
    numbers: field.toggle(
      true,
      'Shows numbers beside the curve. Without them, there are no matrices either.',
    ),
    velocity: field.toggle(false, 'Draws the velocity of the marked point.'),
  },
  spline: asHermiteSegment,
  draw({ state, start, set, ui, layout }) {
    const controls = controlsOf(state);
    const curve = cubicSegment(controls, 'hermite');
    const here = curve.at(state.t);

    const picture = plane({
      around: handlePlaces(start),
      margin: 0.14,
      aspect: 1.42,
      grid: state.numbers ? 'numbered' : 'lines',
    });
    picture.curve(curve);
    picture.dot(here, { label: '$Q(t)$', radius: 5 });
    hermiteHandles(picture, state, set);
    if (state.velocity)
      picture.arrow(here, add(here, curve.derivative(state.t)), {
        color: 'ink',
        dashed: true,
        width: 'thick',
        label: "$Q'(t)$",
      });

    const clock = row(ui.play('t', 3), ui.slider('t', '$t$'));
    const position = readout('$Q(t)$ = ', tuple(here, 3));
    const velocity = readout("$Q'(t)$ = ", tuple(curve.derivative(state.t), 3));
    const [x, y] = coefficientMatrix(controls, 'hermite');
    const withNumbers = state.matrices
      ? split([picture, clock, row(position)], [hermiteProduct(controls, layout), row(ui.layout())], 0.52)
      : split([picture, clock], [dataTable(controls), row(position), row(velocity)], 0.6);
    return {
      body: state.numbers ? withNumbers : [picture, clock],
      description:
        `A Hermite segment ${sayData(state)}. The marked point is at ${sayPoint(here)}.` +
        (state.matrices ? ` The coefficients are ${sayPoint(x)} for x and ${sayPoint(y)} for y.` : ''),
    };
  },
});
