import { bspline, coxDeBoor, insertKnot } from 'splinebook/engine';
import {
  button,
  clamp,
  defineFigure,
  field,
  graph,
  note,
  plane,
  row,
  say,
  slider,
  split,
  symbol,
} from 'splinebook/kit';
import { asOpenCubic, checkCubic, cubicFields, sayKnots } from './_open-cubic.ts';

const MOST_POINTS = 14;
const ARCH = [
  [0, 0],
  [-0.5, 2],
  [1, 4.5],
  [9, 4.5],
  [10.5, 2],
  [10, 0],
];

export default defineFigure({
  title: 'Making room for a detail',
  fields: {
    ...cubicFields(ARCH, MOST_POINTS),
    t: field.number(1.5, { min: -1e6, max: 1e6 }, 'Where the next knot goes. It is kept inside the domain.'),
    chosen: field.integer(2, { min: 0, max: MOST_POINTS - 1 }, 'The point whose reach is shaded.'),
  },
  check: (state) => checkCubic(state),
  spline: asOpenCubic,
  draw({ state, start, set }) {
    const { points, knots } = state;
    const [curve, original] = [state, start].map((spline) => bspline(spline.points, { knots: spline.knots }));
    const [min, max] = curve.domain;
    const t = clamp(state.t, min, max);
    const chosen = Math.min(state.chosen, points.length - 1);
    const [from, to] = [knots[chosen], knots[chosen + 4]].map((knot) => clamp(knot, min, max));

    const picture = plane({ around: start.points, margin: 0.08, aspect: 1.6 });
    picture.cage(points);
    picture.curve(curve, { from, to, color: 'accent', width: 'wide' });
    picture.curve(original, { color: 'muted', width: 'thin' });
    picture.curve(curve);
    for (const join of curve.breaks.slice(1, -1)) {
      const label = original.breaks.includes(join) ? `$t = ${say(join)}$` : undefined;
      picture.dot(curve.at(join), { hollow: true, label });
    }
    picture.dot(curve.at(t));
    points.forEach((at, i) =>
      picture.handle({
        id: `P${i}`,
        name: `p${i}`,
        label: i === chosen ? symbol('p', i) : undefined,
        color: i === chosen ? 'accent' : 'muted',
        at,
        move: (moved) => set({ points: points.with(i, moved), chosen: i }),
      }),
    );

    const bumps = graph({
      title: 'The bump of each point',
      x: [min, max],
      y: [0, 1.05],
      yTicks: [0, 1],
      height: 80,
    });
    bumps.cursor(t);
    points.forEach((_, i) =>
      bumps.trace(
        coxDeBoor(knots, i, 3).at,
        i === chosen ? { color: 'accent', width: 'thick' } : { color: 'muted', width: 'thin' },
        [...new Set(knots.slice(i, i + 5))],
        12,
      ),
    );

    const insert = (): void => {
      const finer = insertKnot(points, knots, t);
      // Point i is tagged by the knots i + 1 to i + 3. Choose the one with the new knot in the middle.
      set({ points: finer.points, knots: finer.knots, chosen: finer.knots.lastIndexOf(t) - 2 });
    };
    const refusal =
      points.length === MOST_POINTS
        ? 'This figure has no room for more points.'
        : t === min || t === max
          ? 'Pick a $t$ between the ends.'
          : knots.filter((knot) => knot === t).length >= 3 && 'Three copies of a knot are enough.';
    const reach = `${symbol('p', chosen)} moves the curve from $t$ = ${say(from)} to ${say(to)}.`;
    return {
      body: split(
        picture,
        [
          slider('$t$', t, (moved) => set({ t: moved }), { min, max, step: (max - min) / 60 }),
          row(button('Insert a knot at $t$', insert, { disabled: Boolean(refusal) })),
          bumps,
          note(`${reach} ${refusal || ''}`),
        ],
        0.6,
      ),
      description: `The knots are ${sayKnots(knots)}. ${reach}`,
    };
  },
});
