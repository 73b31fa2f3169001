import { add, cubicSpline, distance, hermite, type Point } from '../../engine/index.ts';
import {
  button,
  defineFigure,
  field,
  plane,
  row,
  say,
  split,
  symbol,
  table,
  verdict,
} from '../../kit/index.ts';
import { accelerationGraph } from './_acceleration-graph.ts';
import { FIVE_POINTS } from './_five-points.ts';

const COUNT = { min: 3, max: 6 };
const CATMULL_ROM_SLOPES = [
  [0.5, 1],
  [1.5, 1.5],
  [2.5, 0.5],
  [2.5, -1.5],
  [1, -1.5],
];
/** A smaller jump than this is shown as 0.00. */
const UNSEEN = 0.005;

export default defineFigure({
  title: 'Closing the jumps in acceleration by hand',
  fields: {
    points: field.points(FIVE_POINTS, COUNT, 'The points to pass through.'),
    slopes: field.points(
      CATMULL_ROM_SLOPES,
      COUNT,
      'The slope at each point. The inner ones can be dragged.',
    ),
  },
  check: ({ points, slopes }) =>
    points.length === slopes.length
      ? undefined
      : `slopes must hold one for each of the ${points.length} points.`,
  spline: ({ points, slopes }) => ({ family: 'hermite', points, tangents: slopes }),
  draw({ state: { points, slopes }, start, set }) {
    const curve = hermite(points, slopes);
    const joins = points.map((_, i) => i).slice(1, -1);
    const jumps = joins.map((i) => distance(curve.derivative(i, 2, 'left'), curve.derivative(i, 2, 'right')));
    const open = jumps.filter((jump) => jump >= UNSEEN).length;
    const setSlope = (i: number, slope: Point): void => set({ slopes: slopes.with(i, slope) });
    // With both neighbours' slopes held, the two segments at a join are a clamped spline.
    const mend = (i: number): void => {
      const ends = { start: slopes[i - 1], end: slopes[i + 1] };
      setSlope(i, cubicSpline(points.slice(i - 1, i + 2), { ends }).derivative(1));
    };

    const around = [
      ...start.points,
      ...start.points.map((point, i) => add(point, start.slopes[i])).slice(1, -1),
    ];
    const picture = plane({ around, margin: 0.1, aspect: 1.5 });
    picture.curve(curve);
    points.forEach((point, i) => picture.dot(point, { link: i, label: symbol('p', i), side: 'below' }));
    for (const i of joins) {
      picture.vector({
        id: `M${i}`,
        label: symbol('p', i, "'"),
        link: i,
        from: points[i],
        vector: slopes[i],
        move: (to) => setSlope(i, to),
      });
    }

    const sizes = table([['Jump', ...jumps]], {
      name: 'The size of the jump in acceleration at each join',
      heads: ['', ...joins.map((i) => ['at ', symbol('p', i)])],
      column: (j) => (j > 0 ? { link: j } : undefined),
      digits: 2,
    });
    const outcome =
      open === 0
        ? verdict('$C^2$', 'Every jump is gone, to two decimal places.', { tone: 'good' })
        : verdict('$C^1$', `The acceleration jumps at ${open} of ${joins.length} joins.`);
    const buttons = row(joins.map((i) => button(`Mend ${symbol('p', i)}`, () => mend(i))));
    return {
      body: split([picture, buttons], [accelerationGraph(curve, 150), sizes, outcome]),
      description: `A Hermite path whose acceleration jumps by ${joins.map((i) => `${say(jumps[i - 1])} at p${i}`).join(', ')}.`,
    };
  },
});
