import {
  basisMatrix,
  coefficientMatrix,
  coefficientsInLayout,
  cubicSegment,
  exactMatrix,
  geometryInLayout,
  transpose,
  type Layout,
  type Point,
} from '../../engine/index.ts';
import {
  basisMatrixIn,
  defineFigure,
  field,
  formula,
  linksInLayout,
  matrix,
  plane,
  readout,
  row,
  sayPoint,
  split,
  table,
  tuple,
  type Part,
} from '../../kit/index.ts';
import { asHermiteSegment } from '../_splines.ts';
import {
  controlsOf,
  DATA_NAMES,
  handlePlaces,
  hermiteFields,
  hermiteHandles,
  sayData,
} from './_hermite-data.ts';

const AXES = ['$x$', '$y$'];

/** G·M = C, or M·G = C in the layouts that keep the data in rows. */
function product(controls: readonly Point[], layout: Layout): Part[] {
  const inColumns = layout === 'columns';
  const geometry = matrix(geometryInLayout(exactMatrix(controls), layout, true), {
    name: layout === 'ascending' ? '$P$' : '$G$',
    heads: inColumns ? DATA_NAMES : AXES,
    tall: true,
    ...linksInLayout(layout, true, 'G'),
  });
  const basis = basisMatrixIn(layout, basisMatrix('hermite'), true, !inColumns);
  const coefficients = matrix(coefficientsInLayout(coefficientMatrix(controls, 'hermite'), layout), {
    name: '$C$',
    heads: inColumns ? ['$a$', '$b$', '$c$', '$d$'] : AXES,
    tall: true,
  });
  return inColumns
    ? [formula(geometry, basis), formula('=', coefficients)]
    : [formula(basis, geometry, '=', coefficients)];
}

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
  },
  spline: asHermiteSegment,
  draw({ state, start, set, ui, layout }) {
    const controls = controlsOf(state);
    const curve = cubicSegment(controls, 'hermite');
    const here = curve.at(state.t);

    const picture = plane({
      around: handlePlaces(start),
      margin: 0.14,
      aspect: 1.3,
      grid: 'numbered',
    });
    picture.curve(curve);
    picture.dot(here, { label: '$Q(t)$', radius: 5 });
    hermiteHandles(picture, state, set);

    const clock = row(ui.play('t', 3), ui.slider('t', '$t$'));
    const position = readout('$Q(t)$ = ', tuple(here, 3));
    const velocity = readout("$Q'(t)$ = ", tuple(curve.derivative(state.t), 3));
    const [x, y] = coefficientMatrix(controls, 'hermite');
    return {
      body: state.matrices
        ? split([picture, clock, row(position)], [product(controls, layout), row(ui.layout())], 0.52)
        : split([picture, clock], [dataTable(controls), row(position), row(velocity)], 0.6),
      description:
        `A Hermite segment ${sayData(state)}. The marked point is at ${sayPoint(here)}.` +
        (state.matrices ? ` The coefficients are ${sayPoint(x)} for x and ${sayPoint(y)} for y.` : ''),
    };
  },
});
