import { add, bezier, bezierDerivative, norm, scale } from 'splinebook/engine';
import {
  defineFigure,
  field,
  panels,
  plane,
  readout,
  row,
  say,
  sayPoint,
  symbol,
  tuple,
} from 'splinebook/kit';
import { LINKS } from './_links.ts';

const ORIGIN = [0, 0];
const ASPECT = 0.72;
/** The velocity is drawn on the curve at this share of its length. */
const SHORTER = 1 / 4;

export default defineFigure({
  title: 'A curve beside its derivative',
  fields: {
    points: field.points(
      [
        [0, 0],
        [1, 6],
        [6, 6],
        [8, 1],
      ],
      { min: 3, max: 6 },
      'The control points of the curve.',
    ),
    t: field.number(0.3, { min: 0, max: 1 }, 'The parameter of the marked point.'),
  },
  draw({ state: { points, t }, start, set, ui }) {
    const differences = bezierDerivative(points);
    const [curve, hodograph] = [bezier(points), bezier(differences)];
    const [here, velocity] = [curve.at(t), hodograph.at(t)];

    const left = plane({
      around: start.points,
      margin: 0.14,
      aspect: ASPECT,
      grid: 'none',
      title: 'The curve, $Q$',
    });
    // The origin stays in view, since every arrow starts there.
    const right = plane({
      around: [ORIGIN, ...differences],
      margin: 0.2,
      aspect: ASPECT,
      grid: 'none',
      title: "Its velocity, $Q'$",
    });
    right.cage(differences);
    differences.forEach((difference, i) => {
      const style = { link: LINKS[i], width: 'thin' } as const;
      left.arrow(points[i], points[i + 1], { ...style, inset: 9 });
      right.arrow(ORIGIN, difference, { ...style, label: symbol('d', i) });
    });

    left.curve(curve);
    left.arrow(here, add(here, scale(velocity, SHORTER)));
    left.scaleNote(SHORTER, 'Velocity');
    left.dot(here);
    left.points(points, (moved) => set({ points: moved }), { letter: 'b', links: LINKS, snap: 0.25 });

    right.curve(hodograph);
    right.arrow(ORIGIN, velocity, { inset: 4 });
    right.dot(ORIGIN, { hollow: true, radius: 5, color: 'muted', label: '0' });
    right.dot(velocity);

    return {
      body: [
        panels([left, right], { narrow: 2 }),
        row(ui.play('t', 6), ui.slider('t', '$t$')),
        row(readout("$Q'(t)$ = ", tuple(velocity))),
      ],
      description: `The derivative has the control points ${differences.map((point) => sayPoint(point)).join(', ')}. The velocity is now ${sayPoint(velocity)}, and the speed is ${say(norm(velocity))}.`,
    };
  },
});
