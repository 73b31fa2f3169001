import {
  basisFromLayout,
  basisInLayout,
  basisMatrix,
  catmullRom,
  cubicSegment,
  exactWeights,
  samplePoints,
  segmentIndices,
  type Curve,
  type Point,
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
  split,
  symbol,
  verdict,
  words,
} from 'splinebook/kit';
import { asCatmullRom } from '../../_shared/splines.ts';
import { FIVE_POINTS } from '../../_shared/five-points.ts';

const NAMES = ['i-1', 'i', 'i+1', 'i+2'].map((index) => symbol('p', index));

export default defineFigure({
  title: 'The rows formula, with and without the transpose',
  fields: {
    points: field.points(FIVE_POINTS, { min: 2, max: 8 }, 'The points to pass through.'),
    transposed: field.toggle(
      false,
      'Transposes the matrix of the columns layout, as the rows formula needs.',
    ),
  },
  spline: asCatmullRom,
  draw({ state: { points, transposed }, start, set, ui }) {
    const printed = basisInLayout(basisMatrix('catmull-rom'), transposed ? 'rows' : 'columns', false);
    const acting = basisFromLayout(printed, 'rows', false);
    const segmentsOf = (all: readonly Point[], basis = acting): Curve[] =>
      segmentIndices(all.length).map((indices) =>
        cubicSegment(
          indices.map((i) => all[i]),
          basis,
        ),
      );
    const tone = transposed ? 'good' : 'bad';

    const mistaken = basisFromLayout(basisMatrix('catmull-rom'), 'rows', false);
    const reach = segmentsOf(start.points, mistaken).flatMap((segment) => samplePoints(segment, 17));
    const picture = plane({ around: [...start.points, ...reach], margin: 0.1, aspect: 1.4 });
    picture.curve(catmullRom(points), { color: 'muted', dashed: true });
    for (const segment of segmentsOf(points)) {
      picture.curve(segment, { color: tone });
      picture.dot(segment.at(0), { color: tone, hollow: true });
    }
    picture.points(points, (moved) => set({ points: moved }), { snap: 0.25 });

    const doubled = printed.map((entries) => entries.map((entry) => entry.mul(2)));
    const product = formula(
      '$T^T$ · ½',
      matrix(doubled, { name: transposed ? 'transposed' : 'copied as it stands' }),
      matrix(
        NAMES.map((name) => [name]),
        { name: '$G$' },
      ),
    );
    const ends = [0, 1].map((t) =>
      readout(
        `$Q_i(${t})$ = `,
        linearCombination(
          exactWeights(acting, t),
          NAMES.map((name) => words(name)),
        ),
      ),
    );
    const reason = transposed
      ? 'The weights sum to 1, and each segment joins two neighbours.'
      : 'The weights sum to $t$, and the segments no longer join up.';
    return {
      body: split(
        [picture, legend(['wanted', { color: 'muted', dashed: true }], ['computed', { color: tone }])],
        [
          row(ui.toggle('transposed', 'Transpose the matrix')),
          product,
          ends.map((end) => row(end)),
          verdict(transposed ? 'Right' : 'Wrong', reason, { tone }),
        ],
      ),
      description: `The matrix is ${transposed ? '' : 'not '}transposed. ${reason.replaceAll('$', '')}`,
    };
  },
});
