import { add, hermite, norm, scale, type Curve } from '../../engine/index.ts';
import {
  defineFigure,
  field,
  graph,
  note,
  plane,
  readout,
  row,
  sayPoint,
  split,
  steadyRange,
  symbol,
  table,
  tuple,
  type Graph,
} from '../../kit/index.ts';
import { asHermitePath } from '../_splines.ts';
import { ARROW_SCALE, checkPath, pathFields, pathHandles, pathPlaces, sayPath } from './_path-data.ts';

const TITLES = {
  1: "Velocity: $x'$ is solid and $y'$ dashed",
  2: "Acceleration: $x''$ is solid and $y''$ dashed",
};

function derivativeGraph(curve: Curve, order: 1 | 2, t: number): Graph {
  const knots = [...curve.breaks];
  const times = Array.from({ length: 4 * curve.segmentCount + 1 }, (_, i) => i / 4);
  const values = times.flatMap((time) => [
    ...curve.derivative(time, order, 'left'),
    ...curve.derivative(time, order),
  ]);
  const y = steadyRange(values, order === 1 ? 3.5 : 14);
  const plot = graph({ title: TITLES[order], x: curve.domain, y, xTicks: knots, height: 68 });
  plot.cursor(t);
  for (const axis of [0, 1]) {
    plot.coordinate(curve, axis, { order, dashed: axis === 1 });
    plot.dot([t, curve.derivative(t, order)[axis]], { color: 'ink', hollow: axis === 1 });
  }
  return plot;
}

export default defineFigure({
  title: 'A Hermite path and its moving tangent',
  fields: {
    ...pathFields({
      points: [
        [0, 0],
        [1, 1],
        [2, 2],
      ],
      tangents: [
        [1, 3],
        [-1, 3],
        [0, 3],
      ],
    }),
    t: field.number(
      0.5,
      { min: 0, max: 7, step: 0.01 },
      'The parameter of the marked point. Point i is at t = i.',
    ),
  },
  check: (state) => checkPath(state),
  spline: asHermitePath,
  draw({ state, start, set, ui }) {
    const curve = hermite(state.points, state.tangents);
    const range = { min: 0, max: curve.segmentCount };
    const t = Math.min(state.t, range.max);
    const [here, velocity] = [curve.at(t), curve.derivative(t)];

    const picture = plane({ around: pathPlaces(start), margin: 0.11, aspect: 1.3, grid: 'numbered' });
    const along = (distance: number): number[] => add(here, scale(curve.tangent(t), distance));
    const reach = 2 * picture.view.width;
    picture.strokes([[along(-reach), along(reach)]], { color: 'muted', width: 'thin', dashed: true });
    picture.curve(curve);
    picture.arrow(here, add(here, scale(velocity, ARROW_SCALE)), { color: 'ink', label: "$Q'$" });
    picture.dot(here, { color: 'ink', radius: 5 });
    pathHandles(picture, state, set);

    // The join nearest to t. A single segment has none.
    const join = Math.min(Math.max(1, Math.round(t)), range.max - 1);
    const sides = (order: number): number[][] => [
      curve.derivative(join, order, 'left'),
      curve.derivative(join, order),
    ];
    const atJoin = table(
      [1, 2].map((order) => [`$Q${"'".repeat(order)}$`, ...sides(order).map((vector) => sayPoint(vector))]),
      {
        name: 'The two sides of the nearest join',
        heads: [['At ', symbol('p', join)], 'Arriving', 'Leaving'],
      },
    );

    const stopped = norm(velocity) < 1e-9 ? ' The point is at rest here, so it has no arrow.' : '';
    return {
      body: split(
        [picture, row(ui.play('t', 3 * range.max, range), ui.slider('t', '$t$', range))],
        [
          row(readout('$Q$ = ', tuple(here, 3))),
          row(readout("$Q'$ = ", tuple(velocity, 3), stopped && ', at rest')),
          derivativeGraph(curve, 1, t),
          derivativeGraph(curve, 2, t),
          join > 0 ? atJoin : note('One segment has no joins.'),
        ],
        0.54,
      ),
      description:
        `A Hermite path ${sayPath(state)}. The marked point is at ${sayPoint(here, 3)}, ` +
        `with velocity ${sayPoint(velocity, 3)}.${stopped}`,
    };
  },
});
