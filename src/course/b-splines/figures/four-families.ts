import { range } from 'd3-array';
import { bezier, bspline, catmullRom, chain, cubicSpline, type Curve, type Point } from 'splinebook/engine';
import { defineFigure, field, panels, plane, row, split, symbol, table } from 'splinebook/kit';
import { asCatmullRom } from '../../_shared/splines.ts';

interface Contender {
  name: string;
  build(points: readonly Point[]): Curve;
  /** Does it interpolate, is it local, is it C²? */
  promises: string[];
}

const CONTENDERS: Contender[] = [
  {
    name: 'Bézier',
    build: (points) => chain(range(0, points.length - 1, 3).map((i) => bezier(points.slice(i, i + 4)))),
    promises: ['some', 'yes', 'no'],
  },
  { name: 'Catmull-Rom', build: catmullRom, promises: ['yes', 'yes', 'no'] },
  { name: 'Natural', build: cubicSpline, promises: ['yes', 'no', 'yes'] },
  { name: 'B-spline', build: bspline, promises: ['no', 'yes', 'yes'] },
];

export default defineFigure({
  title: 'Four families on the same points',
  fields: {
    points: field.points(
      [
        [0, 0.5],
        [1, 4],
        [3.25, 4.5],
        [4, 1],
        [6.25, 0],
        [7, 3.5],
        [9, 4],
      ],
      { min: 4, max: 10 },
      'The control points: 4, 7 or 10 of them.',
    ),
    chosen: field.integer(1, { min: 0, max: 9 }, 'The point that can be dragged, and whose reach is shaded.'),
    combs: field.toggle(false, 'Shows the curvature combs.'),
  },
  check: ({ points }) =>
    points.length % 3 === 1
      ? undefined
      : 'points must hold 4, 7 or 10 points, to make whole Bézier segments.',
  spline: asCatmullRom,
  draw({ state, start, set, ui }) {
    const { points, combs } = state;
    const chosen = Math.min(state.chosen, points.length - 1);
    const results = CONTENDERS.map(({ name, build }, index) => {
      const curve = build(points);
      // With 1 for the chosen point and 0 for the rest, a family draws that point's weight.
      const weight = build(points.map((_, i) => [Number(i === chosen)]));
      const reached = range(curve.segmentCount).filter((i) =>
        weight.controlPoints(i).some(([share]) => Math.abs(share) > 1e-12),
      );
      const reach = `${reached.length} of ${curve.segmentCount}`;

      const picture = plane({
        around: start.points,
        margin: 0.12,
        aspect: 1.48,
        grid: 'none',
        title: `${name}: ${reach}`,
      });
      picture.cage(points);
      if (combs) picture.comb(curve, { size: (picture.view.width / 13) ** 2 });
      else
        picture.curve(chain(reached.map((i) => bezier(curve.controlPoints(i)))), {
          link: chosen,
          width: 'wide',
        });
      picture.curve(curve);
      points.forEach((point, link) => link !== chosen && picture.dot(point, { link, radius: 3.5 }));
      picture.handle({
        id: `P${chosen}-${index}`,
        name: `p${chosen}, ${name}`,
        label: symbol('p', chosen),
        link: chosen,
        at: points[chosen],
        move: (to) => set({ points: points.with(chosen, to) }),
      });
      return { picture, summary: `${name}, ${reach}` };
    });
    return {
      body: split(
        panels(
          results.map(({ picture }) => picture),
          { wide: 2, narrow: 2 },
        ),
        [
          row(
            ui.slider('chosen', 'Point', { max: points.length - 1, shown: symbol('p', chosen) }),
            ui.toggle('combs', 'Curvature combs'),
          ),
          table(
            CONTENDERS.map(({ name, promises }) => [name, ...promises]),
            { name: 'What each family promises', heads: ['', 'Interpolates?', 'Local?', '$C^2$?'] },
          ),
        ],
        0.6,
      ),
      description: `Segments that p${chosen} moves: ${results.map(({ summary }) => summary).join('; ')}.`,
    };
  },
});
