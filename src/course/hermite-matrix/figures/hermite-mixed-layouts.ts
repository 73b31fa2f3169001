import {
  basisFromLayout,
  basisInLayout,
  basisMatrix,
  cubicSegment,
  dataOrder,
  exactWeights,
  samplePoints,
  type Layout,
  type Matrix,
} from 'splinebook/engine';
import {
  defineFigure,
  field,
  formula,
  legend,
  linearCombination,
  matrix,
  plane,
  readout,
  row,
  sayPoint,
  split,
  tinted,
  verdict,
  words,
  type Part,
} from 'splinebook/kit';
import {
  controlsOf,
  DATA_NAMES,
  handlePlaces,
  hermiteFields,
  hermiteHandles,
  sayData,
} from '../../_shared/hermite-data.ts';

const NAMES: Record<Layout, string> = { columns: 'Columns', rows: 'Rows', ascending: 'Ascending' };
const ROWS_IN_COLUMNS = basisInLayout(basisMatrix('hermite'), 'rows', true);
const datum = (i: number): Part => tinted({ link: i }, DATA_NAMES[i]);

/** One layout's product, with any matrix in the middle. */
function product(layout: Layout, printed: Matrix): Part {
  const data = dataOrder(layout, true).map(datum);
  const isAscending = layout === 'ascending';
  const powers = isAscending ? ['1', '$u$', '$u^2$', '$u^3$'] : ['$t^3$', '$t^2$', '$t$', '1'];
  const [left, right] = layout === 'columns' ? [data, powers] : [powers, data];
  const names = { columns: ['$G$', '$T$'], rows: ['$T^T$', '$G$'], ascending: ['$u$', '$P$'] }[layout];
  return formula(
    matrix([left], { name: names[0] }),
    matrix(printed, { name: 'copied matrix' }),
    matrix(
      right.map((entry) => [entry]),
      { name: names[1] },
    ),
  );
}

export default defineFigure({
  title: 'A matrix from one layout in the formula of another',
  fields: {
    ...hermiteFields({ p0: [1, 0], p1: [3, 1], m0: [0, 3], m1: [2, -2] }),
    copiedFrom: field.choice<Layout>('rows', NAMES, 'The layout that the matrix was written for.'),
    usedIn: field.choice<Layout>('columns', NAMES, 'The layout of the formula that it is put into.'),
  },
  draw({ state, start, set, ui }) {
    const printed = basisInLayout(basisMatrix('hermite'), state.copiedFrom, true);
    const acting = basisFromLayout(printed, state.usedIn, true);
    const agree = state.copiedFrom === state.usedIn;
    const tone = agree ? 'good' : 'bad';
    const color = agree ? 'ink' : 'bad';
    const result = cubicSegment(controlsOf(state), acting);

    // The commonest mixture always has room, so the view holds still when it is made or mended.
    const reach = [acting, ROWS_IN_COLUMNS].flatMap((basis) =>
      samplePoints(cubicSegment(controlsOf(start), basis), 17),
    );
    const picture = plane({
      around: [...handlePlaces(start), ...reach],
      margin: 0.12,
      aspect: 1.35,
      grid: 'numbered',
    });
    picture.curve(cubicSegment(controlsOf(state), 'hermite'), { dashed: true, color: 'muted' });
    picture.curve(result, { color });
    if (!agree) for (const t of [0, 1]) picture.dot(result.at(t), { color, label: `$Q(${t})$` });
    hermiteHandles(picture, state, set);

    const symbols = DATA_NAMES.map((name) => words(name));
    const ends = [0, 1].map((t) =>
      readout(`$Q(${t})$ = `, linearCombination(exactWeights(acting, t), symbols)),
    );
    return {
      body: split(
        [picture, legend(['wanted', { dashed: true, color: 'muted' }], ['computed', { color }])],
        [
          row(ui.menu('copiedFrom', 'Matrix from')),
          row(ui.menu('usedIn', 'Formula from')),
          product(state.usedIn, printed),
          ends.map((end) => row(end)),
          verdict(agree ? 'Right' : 'Wrong', agree ? 'The layouts agree.' : 'The layouts differ.', {
            tone,
            lines: 1,
          }),
        ],
        0.52,
      ),
      description:
        `The wanted segment runs ${sayData(state)}. The ${state.copiedFrom} matrix in the ${state.usedIn} ` +
        `formula gives a curve from ${sayPoint(result.at(0))} to ${sayPoint(result.at(1))}.`,
    };
  },
});
