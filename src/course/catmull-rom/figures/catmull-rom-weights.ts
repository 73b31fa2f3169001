import { blendingFunctions, catmullRom, exactPoint, exactWeights, segmentIndices } from 'splinebook/engine';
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
} from 'splinebook/kit';
import { asCatmullRom } from '../../_shared/splines.ts';
import { FIVE_POINTS } from '../../_shared/five-points.ts';

const COUNT = { min: 2, max: 8 };
const WEIGHTS = blendingFunctions('catmull-rom');
const LABEL_PLACES = [0.25, 0.25, 0.75, 0.75];

export default defineFigure({
  title: 'Four points and their weights',
  exact: true,
  fields: {
    points: field.points(FIVE_POINTS, COUNT, 'The points to pass through.'),
    segment: field.integer(
      1,
      { min: 0, max: COUNT.max - 2 },
      'The index of the point where the segment starts.',
    ),
    t: field.number(0.5, { min: 0, max: 1, step: 0.05 }, 'The parameter within that segment.'),
    numbers: field.toggle(true, 'Shows the plot of the weights, and their values.'),
  },
  check: ({ points, segment }) =>
    segment < points.length - 1
      ? undefined
      : `segment must be less than the number of segments, ${points.length - 1}.`,
  spline: asCatmullRom,
  draw({ state: { points, segment, t, numbers }, start, set, ui }) {
    const curve = catmullRom(points);
    const indices = segmentIndices(points.length)[segment];
    const controls = indices.map((i) => points[i]);
    const weights = exactWeights('catmull-rom', t);
    const here = exactPoint(controls, 'catmull-rom', t);
    const name = symbol('Q', segment, '(t)');

    const picture = plane({ around: start.points, margin: 0.12, aspect: 1.6, grid: 'numbered' });
    picture.hull(controls);
    picture.curve(curve, { color: 'muted', width: 'thin' });
    picture.curve(curve, { from: segment, to: segment + 1 });
    picture.dot(curve.at(segment + t), { label: name });
    picture.points(points, (moved) => set({ points: moved }), { snap: 0.25 });

    const plot = graph({
      title: 'The weight of each point',
      x: [0, 1],
      y: [-0.35, 1.1],
      xTicks: [0, 0.5, 1],
      yTicks: [0, 0.5, 1],
      height: 130,
    });
    plot.cursor(t);
    indices.forEach((link, k) => {
      const isOuter = k === 0 || k === 3;
      const side = isOuter ? 'below' : 'above';
      plot.coordinate(WEIGHTS, k, {
        link,
        dashed: isOuter,
        label: symbol('p', link),
        labelAt: LABEL_PLACES[k],
        side,
      });
      plot.dot([t, weights[k].valueOf()], { link });
    });
    const values = table([weights], {
      name: 'The weights',
      heads: indices.map((i) => symbol('p', i)),
      column: (k) => ({ link: indices[k] }),
      tall: true,
    });
    const sliders = row(ui.slider('segment', 'Segment', { max: points.length - 2 }), ui.slider('t', '$t$'));
    const working = numbers && [plot, values, row(readout(name, ' = ', tuple(here)))];
    return {
      body: split(picture, [sliders, row(ui.toggle('numbers', 'Show the weights')), working]),
      description: `At t = ${t}, segment ${segment} gives points ${indices.join(', ')} the weights ${sayPoint(weights)}, and is at ${sayPoint(here)}.`,
    };
  },
});
