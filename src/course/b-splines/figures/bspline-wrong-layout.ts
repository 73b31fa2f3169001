import { range } from 'd3-array';
import {
  add,
  basisInLayout,
  basisMatrix,
  blendingFunctions,
  chain,
  cubicSegment,
  exactWeights,
  floatMatrix,
  subtract,
  sum,
} from 'splinebook/engine';
import {
  defineFigure,
  field,
  graph,
  plane,
  readout,
  row,
  say,
  split,
  symbol,
  tinted,
  value,
  verdict,
} from 'splinebook/kit';

const RIGHT = basisMatrix('bspline');
const MATRICES = { columns: RIGHT, rows: basisInLayout(RIGHT, 'rows', false) };
const SUMS = {
  columns: cubicSegment([[1], [1], [1], [1]], MATRICES.columns),
  rows: cubicSegment([[1], [1], [1], [1]], MATRICES.rows),
};
const LABELS_AT = { columns: [0.06, 0.2, 0.8, 0.94], rows: [0.03, 0.62, 0.85, 0.8] };

export default defineFigure({
  title: 'The right numbers in the wrong layout',
  fields: {
    points: field.points(
      [
        [-1, 1.5],
        [0, 4.5],
        [3, 5.5],
        [6, 5],
        [7.5, 2.5],
        [6, 0],
      ],
      { min: 4, max: 8 },
      'The control points.',
    ),
    origin: field.point([1.5, 0], 'The place from which coordinates are measured.'),
    matrix: field.choice(
      'rows',
      { rows: 'Rows matrix', columns: 'Columns matrix' },
      'Which matrix is put into G·M·T.',
    ),
    t: field.number(
      0.5,
      { min: 0, max: 1, step: 0.05 },
      'The local parameter u of the marked point on the first segment.',
    ),
  },
  draw({ state, start, set, ui }) {
    const { points, origin, matrix, t } = state;
    const isRight = matrix === 'columns';
    const basis = MATRICES[matrix];
    const fours = range(points.length - 3).map((i) => points.slice(i, i + 4));
    const weights = blendingFunctions(basis);
    // G holds coordinates measured from the origin, and the result is drawn from there too.
    const segments = fours.map((four) => {
      const measured = cubicSegment(
        four.map((point) => subtract(point, origin)),
        basis,
      );
      return cubicSegment(
        measured.controlPoints().map((point) => add(point, origin)),
        'bezier',
      );
    });

    const picture = plane({
      around: [...start.points, start.origin],
      margin: 0.1,
      aspect: 1.45,
      grid: 'none',
    });
    const { x, y } = picture.view;
    const axes = [x.map((edge) => [edge, origin[1]]), y.map((edge) => [origin[0], edge])];
    picture.strokes(axes, { color: 'faint', width: 'thin' });
    picture.cage(points);
    if (!isRight)
      picture.curve(chain(fours.map((four) => cubicSegment(four, RIGHT))), {
        color: 'faint',
        width: 'thick',
      });
    picture.curve(chain(segments), { color: isRight ? 'ink' : 'bad' });
    picture.dot(segments[0].at(t), { radius: 5 });
    picture.points(points, (moved) => set({ points: moved }));
    picture.handle({
      id: 'O',
      at: origin,
      label: 'origin',
      shape: 'square',
      color: 'muted',
      move: (to) => set({ origin: to }),
    });

    const plot = graph({
      title: 'The four weights, and their sum (dashed)',
      x: [0, 1],
      y: [0, 1.1],
      xLabel: '$u$',
      xTicks: [0, 0.5, 1],
      yTicks: [0, 0.5, 1],
      height: 150,
    });
    const now = exactWeights(basis, t);
    plot.cursor(t);
    floatMatrix([now])[0].forEach((weight, link) => {
      plot.coordinate(weights, link, { link, label: symbol('p', link), labelAt: LABELS_AT[matrix][link] });
      plot.dot([t, weight], { link, radius: 3 });
    });
    plot.coordinate(SUMS[matrix], 0, { dashed: true, width: 'thick' });

    const shares = now.map((weight, link) =>
      readout(tinted({ link }, symbol('p', link)), ': ', value(Number(weight))),
    );
    const [headline, reason] = isRight
      ? ['Right', 'The sum is always 1, so the origin makes no difference.']
      : ['Wrong', 'The sum starts at 1/6, so each segment starts near the origin.'];
    return {
      body: [
        row(ui.choice('matrix', 'The matrix put into G·M·T')),
        split(
          [picture, verdict(headline, reason, { tone: isRight ? 'good' : 'bad' })],
          [plot, row(ui.slider('t', '$u$')), row(shares), row(readout('Sum = ', value(Number(sum(now)), 3)))],
        ),
      ],
      description: `G·M·T with the ${matrix} matrix. At u = ${say(t)} the weights sum to ${say(sum(now))}. ${reason}`,
    };
  },
});
