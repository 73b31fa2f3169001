import { add, bspline, bsplineDerivative, scale } from 'splinebook/engine';
import {
  defineFigure,
  field,
  panels,
  plane,
  readout,
  row,
  sayPoint,
  stack,
  symbol,
  tinted,
  tuple,
} from 'splinebook/kit';
import { asOpenCubic } from './_open-cubic.ts';

const POINTS = [
  [2.5, 0],
  [0, 1],
  [1, 7],
  [8, 6],
  [6.5, 3.5],
];
const KNOT = { min: 0.5, max: 1.5, step: 0.05 };
const ORIGIN = [0, 0];
const ARROW_SCALE = 1 / 4;

const knotsWith = (knot: number): number[] => [0, 0, 0, 0, knot, 2, 2, 2, 2];

export default defineFigure({
  title: 'A B-spline and its velocity',
  fields: {
    points: field.points(POINTS, {}, 'The five control points.'),
    knot: field.number(1, KNOT, 'The inner knot, between four knots at 0 and four at 2.'),
    t: field.number(0.7, { min: 0, max: 2 }, 'The parameter of the marked point.'),
  },
  spline: ({ points, knot }) => asOpenCubic({ points, knots: knotsWith(knot) }),
  draw({ state: { points, knot, t }, start, set, ui }) {
    const knots = knotsWith(knot);
    const curve = bspline(points, { knots });
    const rates = bsplineDerivative(points, knots);
    const velocity = bspline(rates.points, { degree: 2, knots: rates.knots });
    const [here, now] = [curve.at(t), velocity.at(t)];

    const picture = plane({ around: start.points, margin: 0.2, aspect: 0.85, title: 'The curve $Q$' });
    points.slice(1).forEach((end, i) => picture.line(points[i], end, { link: i + 1 }));
    picture.curve(curve);
    picture.dot(curve.at(knot), { hollow: true });
    picture.arrow(here, add(here, scale(now, ARROW_SCALE)));
    picture.scaleNote(ARROW_SCALE);
    picture.dot(here);
    picture.points(points, (moved) => set({ points: moved }), { snap: 0.25 });

    // The view holds the velocity's points for every place of the knot.
    const extremes = [KNOT.min, KNOT.max].flatMap(
      (at) => bsplineDerivative(start.points, knotsWith(at)).points,
    );
    const rateView = plane({
      around: [ORIGIN, ...extremes],
      margin: 0.14,
      aspect: 0.85,
      title: "Its velocity $Q'$",
    });
    rateView.cage(rates.points);
    rates.points.forEach((rate, i) => {
      rateView.line(ORIGIN, rate, { link: i + 1, width: 'thin' });
      rateView.dot(rate, { link: i + 1, label: symbol('d', i + 1), side: rate[1] < 0 ? 'below' : 'above' });
    });
    rateView.curve(velocity);
    rateView.dot(velocity.at(knot), { hollow: true });
    rateView.arrow(ORIGIN, now);

    const places = rates.points.map((rate, i) =>
      readout(tinted({ link: i + 1 }, symbol('d', i + 1)), ' = ', tuple(rate, 1)),
    );
    return {
      body: stack(
        panels([picture, rateView], { narrow: 2 }),
        row(ui.play('t', 6), ui.slider('t', '$t$')),
        ui.slider('knot', 'Knot $t_4$'),
        row(...places),
      ),
      description: `The velocity is a quadratic B-spline on ${rates.points.map((rate) => sayPoint(rate)).join(', ')}. At the marked point it is ${sayPoint(now)}.`,
    };
  },
});
