import { add, hermite, norm, scale, type Curve } from 'splinebook/engine';
import {
  checkbox,
  defineFigure,
  field,
  graph,
  legend,
  note,
  panels,
  plane,
  readout,
  row,
  sayPoint,
  split,
  steadyRange,
  symbol,
  table,
  tuple,
  type Child,
  type Graph,
  type Part,
} from 'splinebook/kit';
import { asHermitePath } from '../../_shared/splines.ts';
import { ARROW_SCALE, checkPath, pathFields, pathHandles, pathPlaces, sayPath } from './_path-data.ts';

const TITLES = { 1: "Velocity $Q'$", 2: "Acceleration $Q''$" };

function derivativeGraph(curve: Curve, order: 1 | 2, t: number, height: number): Graph {
  const knots = [...curve.breaks];
  const times = Array.from({ length: 4 * curve.segmentCount + 1 }, (_, i) => i / 4);
  const values = times.flatMap((time) => [
    ...curve.derivative(time, order, 'left'),
    ...curve.derivative(time, order),
  ]);
  const y = steadyRange(values, order === 1 ? 3.5 : 14);
  const top = Math.floor(y[1]);
  const plot = graph({
    title: TITLES[order],
    x: curve.domain,
    y,
    xTicks: knots,
    yTicks: [-top, 0, top],
    height,
  });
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
    show: field.choice(
      'all',
      {
        data: 'Points and tangents',
        path: 'Path',
        velocity: 'Velocity',
        acceleration: 'Acceleration',
        all: 'Everything',
      },
      'How much is shown. Each choice adds to the one before.',
    ),
  },
  check: (state) => checkPath(state),
  spline: asHermitePath,
  draw({ state, start, set, ui }) {
    const { show } = state;
    const curve = hermite(state.points, state.tangents);
    const range = { min: 0, max: curve.segmentCount };
    const t = Math.min(state.t, range.max);
    const [here, velocity] = [curve.at(t), curve.derivative(t)];

    const isBesideGraphs = show === 'velocity' || show === 'acceleration';
    const picture = plane({
      around: pathPlaces(start),
      margin: isBesideGraphs ? 0.18 : 0.11,
      aspect: isBesideGraphs ? 0.7 : 1.2,
      grid: isBesideGraphs ? 'none' : 'numbered',
    });
    if (show !== 'data') picture.curve(curve);
    if (show === 'path' || show === 'all') {
      const along = (distance: number): number[] => add(here, scale(curve.tangent(t), distance));
      const reach = 2 * picture.view.width;
      picture.strokes([[along(-reach), along(reach)]], { color: 'muted', width: 'thin', dashed: true });
      picture.arrow(here, add(here, scale(velocity, ARROW_SCALE)), { color: 'ink', label: "$Q'$" });
    }
    if (show !== 'data') picture.dot(here, { color: 'ink', radius: 5 });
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
    const clock = row(ui.play('t', 3 * range.max, range), ui.slider('t', '$t$', range));
    const readouts = [
      readout('$Q$ = ', tuple(here, 3)),
      readout("$Q'$ = ", tuple(velocity, 3), stopped && ', at rest'),
    ];
    const key = legend(['$x$', {}], ['$y$', { dashed: true }]);
    const step = (label: string, without: typeof show, added: typeof show): Part =>
      checkbox(label, show === added, (isOn) => set({ show: isOn ? added : without }));

    const layout = (): Child => {
      if (isBesideGraphs) {
        const graphs = [
          derivativeGraph(curve, 1, t, show === 'velocity' ? 170 : 84),
          show === 'acceleration' && derivativeGraph(curve, 2, t, 84),
        ];
        return [
          panels([picture, graphs], { narrow: 2 }),
          row(key, step('Acceleration', 'velocity', 'acceleration')),
          clock,
        ];
      }
      if (show !== 'all')
        return [
          picture,
          row(step('Path', 'data', 'path'), ...(show === 'path' ? readouts : [])),
          show === 'path' && clock,
        ];
      return split(
        [picture, clock],
        [
          readouts.map((item) => row(item)),
          derivativeGraph(curve, 1, t, 68),
          derivativeGraph(curve, 2, t, 68),
          key,
          join > 0 ? atJoin : note('One segment has no joins.'),
        ],
        0.54,
      );
    };
    const marked = ` The marked point is at ${sayPoint(here, 3)}, with velocity ${sayPoint(velocity, 3)}.${stopped}`;
    const [arriving, leaving] = sides(2).map((vector) => sayPoint(vector));
    const bends = ` At the nearest join the acceleration goes from ${arriving} to ${leaving}.`;
    return {
      body: layout(),
      description: `A Hermite path ${sayPath(state)}.${show === 'data' ? '' : marked}${show === 'acceleration' && join > 0 ? bends : ''}`,
    };
  },
});
