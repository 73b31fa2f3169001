import { add, cubicSpline, distance, hermite, type Point } from 'splinebook/engine';
import { button, defineFigure, field, panels, plane, row, say, stage, symbol, verdict } from 'splinebook/kit';
import { accelerationGraph } from '../../_shared/acceleration-graph.ts';
import { FIVE_POINTS } from '../../_shared/five-points.ts';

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
    const picture = plane({ around, margin: 0.1, aspect: 2.45 });
    picture.curve(curve);
    points.forEach((point, i) => {
      const side = i === 0 ? 'left' : i === points.length - 1 ? 'right' : 'below';
      picture.dot(point, { link: i, label: symbol('p', i), side });
    });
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

    const plot = accelerationGraph(curve, 100);
    for (const i of joins)
      plot.label([i, plot.view.y[1]], jumps[i - 1].toFixed(2), { link: i, side: 'below' }, 3);
    const outcome =
      open === 0
        ? verdict('$C^2$', 'Every jump is gone, to two decimals.', { tone: 'good', lines: 1 })
        : verdict('$C^1$', `The acceleration jumps at ${open} of ${joins.length} joins.`, { lines: 1 });
    const buttons = row(joins.map((i) => button(`Mend ${symbol('p', i)}`, () => mend(i))));
    return {
      body: [stage(panels([picture, plot])), buttons, outcome],
      description: `A Hermite path whose acceleration jumps by ${joins.map((i) => `${say(jumps[i - 1])} at p${i}`).join(', ')}.`,
    };
  },
});
