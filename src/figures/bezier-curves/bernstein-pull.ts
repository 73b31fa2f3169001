import { range } from 'd3-array';
import { add, bezier, blendingFunctions, rotate, scale } from '../../engine/index.ts';
import {
  defineFigure,
  field,
  graph,
  plane,
  readout,
  row,
  sayPoint,
  split,
  symbol,
  table,
  tuple,
  value,
} from '../../kit/index.ts';
import { asBezier } from '../_splines.ts';
import { bezierPoints } from './_bezier-arch.ts';

const BERNSTEIN = blendingFunctions('bezier');
const RIM = range(48).map((i) => rotate([1, 0], (i * Math.PI) / 24));
const LABEL_PLACES = [0.1, 0.33, 0.67, 0.9];

export default defineFigure({
  title: 'Four points take turns to pull',
  fields: {
    points: bezierPoints(),
    t: field.number(0.42, { min: 0, max: 1 }, 'The parameter of the marked point.'),
  },
  spline: asBezier,
  draw({ state: { points, t }, start, set, ui }) {
    const curve = bezier(points);
    const here = curve.at(t);
    const weights = BERNSTEIN.at(t);

    const picture = plane({ around: start.points, margin: 0.2, aspect: 1.35, grid: 'none' });
    // A disc's area is in proportion to its weight.
    const fullRadius = picture.view.width / 8;
    points.forEach((point, link) => {
      const radius = fullRadius * Math.sqrt(weights[link]);
      picture.polygon(
        RIM.map((spoke) => add(point, scale(spoke, radius))),
        { link },
      );
      picture.line(here, point, { link, width: 'thin' });
    });
    picture.curve(curve);
    picture.dot(here, { label: '$Q(t)$', radius: 5 });
    picture.points(points, (moved) => set({ points: moved }), { letter: 'b' });

    const plot = graph({ title: 'The Bernstein weights', x: [0, 1], y: [0, 1.05], xTicks: [0, 0.5, 1] });
    plot.cursor(t);
    weights.forEach((weight, link) => {
      plot.coordinate(BERNSTEIN, link, { link, label: symbol('B', link), labelAt: LABEL_PLACES[link] });
      plot.dot([t, weight], { link });
    });

    const total = weights.reduce((sum, weight) => sum + weight);
    const numbers = table([[...weights, total].map((weight) => value(weight, 3))], {
      name: 'The weights at t',
      heads: [...weights.map((_, i) => symbol('B', i)), 'sum'],
      column: (link) => (link < 4 ? { link } : undefined),
    });
    return {
      body: split(
        [picture, row(ui.play('t', 6), ui.slider('t', '$t$'))],
        [plot, numbers, row(readout('$Q(t)$ = ', tuple(here)))],
      ),
      description: `The four weights are ${sayPoint(weights, 3)}. They blend the points to ${sayPoint(here)}.`,
    };
  },
});
