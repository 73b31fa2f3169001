import { bezier, fromHomogeneous, samplePoints, toHomogeneous } from 'splinebook/engine';
import {
  defineFigure,
  field,
  legend,
  rangeOf,
  readout,
  row,
  sayPoint,
  slider,
  space,
  split,
  symbol,
  tuple,
  viewFields,
} from 'splinebook/kit';

const WEIGHT = { min: 0.5, max: 2.5, step: 0.05 };
const ORIGIN = [0, 0, 0];

export default defineFigure({
  title: 'A rational curve is the shadow of a polynomial one',
  fields: {
    points: field.points(
      [
        [-0.8, -0.4],
        [0, 0.8],
        [0.8, -0.4],
      ],
      {},
      'The three control points.',
    ),
    weights: field.list(
      [1.8, 2.4, 1.8],
      field.number(1, WEIGHT, 'A weight.'),
      {},
      'The weight of each point.',
    ),
    t: field.number(0.75, { min: 0, max: 1 }, 'The parameter of the marked point.'),
    ...viewFields(10, 20),
  },
  spline: ({ points, weights }) => ({ family: 'nurbs', points, degree: points.length - 1, weights }),
  draw({ state, start, set, ui }) {
    const { points, weights, t } = state;
    const flat = points.map((point) => toHomogeneous(point, 1));
    const lifted = points.map((point, i) => toHomogeneous(point, weights[i]));
    const above = bezier(lifted);
    const shadow = samplePoints(above, 49).map((point) => toHomogeneous(fromHomogeneous(point), 1));
    const high = above.at(t);
    const here = fromHomogeneous(high);

    const highest = start.points.map((point) => toHomogeneous(point, WEIGHT.max));
    const scene = space({ state, set, around: [ORIGIN, ...highest], aspect: 1.2, zoom: 1.22 });
    const [[left, right], [front, back]] = [0, 1].map((axis) =>
      rangeOf(
        start.points.map((point) => point[axis]),
        0.45,
      ),
    );
    scene.polygon(
      [
        [left, front, 1],
        [right, front, 1],
        [right, back, 1],
        [left, back, 1],
      ],
      { color: 'muted' },
    );
    scene.canvas.label(scene.project([left, front, 1]), '$W = 1$', { color: 'muted', side: 'below' });
    scene.polyline(lifted, { color: 'muted', width: 'thin', dashed: true });
    points.forEach((_, i) => {
      scene.line(ORIGIN, weights[i] > 1 ? lifted[i] : flat[i], { link: i, width: 'thin' });
      scene.dot(lifted[i], { link: i, hollow: true, radius: 5, label: symbol('P', i) });
      scene.dot(flat[i], { link: i, label: symbol('p', i) });
    });
    scene.polyline(samplePoints(above, 49), { color: 'accent', dashed: true });
    scene.polyline(shadow, { width: 'thick' });
    scene.line(ORIGIN, high[2] > 1 ? high : [...here, 1], { width: 'thin' });
    scene.dot(high, { color: 'accent', hollow: true });
    scene.dot([...here, 1], { label: '$Q$' });
    scene.dot(ORIGIN, { label: 'origin', color: 'muted', side: 'right' });

    const sliders = weights.map((weight, i) =>
      slider(symbol('w', i), weight, (to) => set({ weights: weights.with(i, to) }), { ...WEIGHT, link: i }),
    );
    return {
      body: split(
        scene,
        [
          legend(['lifted curve', { color: 'accent', dashed: true }], ['its shadow', { width: 'thick' }]),
          sliders,
          ui.slider('t', '$t$'),
          row(readout('$(X, Y, W)$ = ', tuple(high))),
          row(readout('$Q = (X/W, Y/W)$ = ', tuple(here))),
        ],
        0.6,
      ),
      description: `The lifted curve is at ${sayPoint(high)}, and its shadow on the plane W = 1 is at ${sayPoint(here)}.`,
    };
  },
});
