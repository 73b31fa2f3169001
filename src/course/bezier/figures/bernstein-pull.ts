import { range } from 'd3-array';
import { add, bezier, blendingFunctions, rotate, scale } from 'splinebook/engine';
import {
  BEZIER_LINKS,
  clamp,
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
} from 'splinebook/kit';
import { asBezier } from '../../_shared/splines.ts';
import { bezierPoints } from './_bezier-arch.ts';

const BERNSTEIN = blendingFunctions('bezier');
const RIM = range(48).map((i) => rotate([1, 0], (i * Math.PI) / 24));
const LABEL_PLACES = [0.1, 0.33, 0.67, 0.9];

export default defineFigure({
  title: 'Four points take turns to pull',
  fields: {
    points: bezierPoints(),
    t: field.number(0.42, { min: 0, max: 1 }, 'The parameter of the marked point.'),
    ahead: field.toggle(true, 'Whether the graphs of the weights go on beyond t.'),
  },
  spline: asBezier,
  draw({ state: { points, t, ahead }, start, set, ui }) {
    const curve = bezier(points);
    const here = curve.at(t);
    const weights = BERNSTEIN.at(t);

    const picture = plane({ around: start.points, margin: 0.2, aspect: 1.35, grid: 'none' });
    // A disc's area is in proportion to its weight.
    const fullRadius = picture.view.width / 8;
    const middle = (picture.view.y[0] + picture.view.y[1]) / 2;
    points.forEach((point, i) => {
      const [link, radius] = [BEZIER_LINKS[i], fullRadius * Math.sqrt(weights[i])];
      picture.polygon(
        RIM.map((spoke) => add(point, scale(spoke, radius))),
        { link },
      );
      picture.line(here, point, { link, width: 'thin' });
      const side = point[1] > middle ? 'above' : 'below';
      // In pixels: clear of the handle, and on a phone outside a small disc or inside a large one.
      const gap = weights[i] > 0.8 ? 15 : clamp(44 * Math.sqrt(weights[i]), 15, 28);
      picture.label(point, `${symbol('b', i)}: ${weights[i].toFixed(3)}`, { link, side }, gap);
    });
    picture.curve(curve);
    picture.dot(here, { label: '$Q(t)$', radius: 5 });
    picture.points(points, (moved) => set({ points: moved }), {
      letter: 'b',
      links: BEZIER_LINKS,
      labelled: false,
    });

    const plot = graph({
      title: 'The four weights',
      x: [0, 1],
      y: [0, 1.05],
      xTicks: [0, 0.5, 1],
      height: 130,
    });
    plot.cursor(t);
    const end = ahead ? 1 : t;
    weights.forEach((weight, i) => {
      const [link, labelAt] = [BEZIER_LINKS[i], LABEL_PLACES[i]];
      const label = labelAt <= end ? symbol('B', i) : undefined;
      plot.trace((x) => BERNSTEIN.at(x)[i], { link, label, labelAt }, [0, end]);
      plot.dot([t, weight], { link });
    });

    const total = weights.reduce((sum, weight) => sum + weight);
    const numbers = table([[...weights, total].map((weight) => value(weight, 3))], {
      name: 'The weights at t',
      heads: [...weights.map((_, i) => symbol('B', i)), 'sum'],
      column: (i) => (i < 4 ? { link: BEZIER_LINKS[i] } : undefined),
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
