import { range } from 'd3-array';
import { bezier, bspline, norm, rotate, samplePoints, scale, unit, type Point } from 'splinebook/engine';
import { defineFigure, field, graph, legend, plane, readout, row, say, split, value } from 'splinebook/kit';

const SQUARE = [
  [1, 0],
  [1, 1],
  [0, 1],
  [-1, 1],
  [-1, 0],
  [-1, -1],
  [0, -1],
  [1, -1],
  [1, 0],
];
const CIRCLE = bspline(SQUARE, {
  degree: 2,
  knots: [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4],
  weights: SQUARE.map((_, i) => (i % 2 ? Math.SQRT1_2 : 1)),
});

/** The distance from the unit circle, in percent of its radius: positive outside. */
const error = (point: Point): number => 100 * (norm(point) - 1);

export default defineFigure({
  title: 'The exact circle against a cubic',
  fields: {
    reach: field.number(
      (4 * (Math.SQRT2 - 1)) / 3,
      { min: 0.551, max: 0.5535, step: 0.00002 },
      'How far the inner Bézier points of the cubic are from its ends.',
    ),
    magnify: field.integer(
      300,
      { min: 1, max: 400 },
      'How many times too large the error of the cubic is drawn.',
    ),
  },
  draw({ state: { reach, magnify }, ui }) {
    const cubic = bezier([
      [1, 0],
      [1, reach],
      [reach, 1],
      [0, 1],
    ]);
    const quarter = samplePoints(cubic, 101);
    const worst = (points: Point[]): number => Math.max(...points.map((point) => Math.abs(error(point))));

    const picture = plane({ around: SQUARE, margin: 0.16, aspect: 1.15, grid: 'none' });
    const swollen = samplePoints(cubic, 21).map((point) =>
      scale(unit(point), 1 + (magnify * error(point)) / 100),
    );
    picture.cage(SQUARE);
    picture.polyline(samplePoints(CIRCLE, 65), { width: 'thick' });
    picture.polyline(
      range(4).flatMap((turns) => swollen.map((point) => rotate(point, (turns * Math.PI) / 2))),
      { color: 'bad', dashed: true },
    );
    SQUARE.slice(1).forEach((point, i) => {
      const isCorner = i % 2 === 0;
      picture.dot(point, { hollow: isCorner });
      picture.label(scale(point, isCorner ? 1.15 : 0.82), isCorner ? '$w$' : '1', { side: 'centre' });
    });

    const plot = graph({
      title: 'Error over one quarter, in % of the radius',
      x: [0, 1],
      y: [-0.08, 0.08],
      yTicks: [-0.05, 0, 0.05],
      height: 120,
    });
    plot.trace((t) => error(CIRCLE.at(t)), { width: 'thick' }, [0, 1], 4);
    plot.trace((t) => error(cubic.at(t)), { color: 'bad', dashed: true }, [0, 1], 40);

    return {
      body: split(
        [picture, legend(['NURBS', { width: 'thick' }], ['four cubics', { color: 'bad', dashed: true }])],
        [
          ui.slider('reach', '$λ$', { shown: reach.toFixed(4) }),
          ui.slider('magnify', 'Magnify', { shown: `×${magnify}` }),
          plot,
          row(readout('Worst cubic error: ', value(worst(quarter), 4), '%')),
          row(readout('Worst NURBS error: ', value(worst(samplePoints(CIRCLE, 101)), 4), '%')),
        ],
        0.5,
      ),
      description: `With λ = ${say(reach, 4)} the cubic misses the circle by up to ${say(worst(quarter), 4)}% of its radius. The NURBS lies on it.`,
    };
  },
});
