import { bezier, deCasteljau, unitVectors, type Point } from 'splinebook/engine';
import {
  defineFigure,
  field,
  graph,
  plane,
  pointButtons,
  readout,
  row,
  sayPoint,
  split,
  tuple,
} from 'splinebook/kit';
import { FIVE_POINTS } from '../../_shared/five-points.ts';
import { LINKS } from './_links.ts';

const COUNT = { min: 2, max: LINKS.length };

export default defineFigure({
  title: 'A Bézier curve of any degree',
  fields: {
    points: field.points(FIVE_POINTS, COUNT, 'The control points. The degree is one less than their number.'),
    t: field.number(0.5, { min: 0, max: 1 }, 'The parameter of the marked point.'),
    lerps: field.toggle(false, 'Whether the rounds of lerps are drawn.'),
  },
  draw({ state: { points, t, lerps }, start, set, ui }) {
    const degree = points.length - 1;
    const curve = bezier(points);
    const change = (moved: Point[]): void => set({ points: moved });

    const picture = plane({ around: start.points, margin: 0.12, aspect: 1.75 });
    picture.cage(points);
    for (const round of lerps ? deCasteljau(points, t).slice(1, -1) : []) {
      picture.polyline(round, { color: 'muted', width: 'thin' });
      for (const point of round) picture.dot(point, { color: 'muted', radius: 2.5 });
    }
    picture.curve(curve);
    picture.dot(curve.at(t), { label: '$Q(t)$', radius: 5 });
    picture.points(points, change, { letter: 'b', links: LINKS, snap: 0.25, fewest: COUNT.min });

    // On the unit vectors, coordinate i of the curve is the weight of point i.
    const bernstein = bezier(unitVectors(points.length));
    const weights = bernstein.at(t);
    const plot = graph({
      title: `The ${points.length} weights of degree ${degree}`,
      x: [0, 1],
      y: [0, 1.05],
      xTicks: [0, 0.5, 1],
      height: 130,
    });
    plot.cursor(t);
    weights.forEach((weight, i) => {
      plot.trace((x) => bernstein.at(x)[i], { link: LINKS[i] }, [0, 1], 48);
      plot.dot([t, weight], { link: LINKS[i] });
    });

    return {
      body: split(
        [picture, row(ui.play('t', 6), ui.slider('t', '$t$'))],
        [
          plot,
          row(pointButtons(picture, points, change, COUNT), ui.toggle('lerps', 'Lerps')),
          row(readout('$Q(t)$ = ', tuple(curve.at(t), 3))),
        ],
      ),
      description: `A Bézier curve of degree ${degree}. The weights ${sayPoint(weights, 3)} blend its points to ${sayPoint(curve.at(t), 3)}.`,
    };
  },
});
