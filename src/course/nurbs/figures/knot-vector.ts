import { bspline, clampedKnots, continuityAt, coxDeBoor } from 'splinebook/engine';
import { clamp, defineFigure, field, graph, note, plane, say, slider, split } from 'splinebook/kit';
import { checkStacks, inOrder, knotRail, knotRange, multiplicity } from './_knot-rail.ts';

const POINTS = [
  [0, 0],
  [0, 3],
  [2, 1.5],
  [3.5, 4.5],
  [5, 1],
  [6.5, 4],
  [8.5, 2.5],
  [7.5, 0],
];

const REPEATS = [
  'Every inner knot is single, so the curve is at least $C^2$. Drag one knot onto another.',
  'At a double knot the acceleration may jump. Only $C^1$ is promised.',
  'At a triple knot the curve touches a control point, and may turn a corner there.',
  'At a fourfold knot the curve breaks off at one point and restarts at the next.',
];

const grade = (order: number): string => `$C^{${order === Infinity ? '∞' : order}}$`;

export default defineFigure({
  title: 'A cubic B-spline and its knots',
  fields: {
    points: field.points(POINTS, { min: 4, max: 10 }, 'The control points.'),
    knots: field.numbers(
      clampedKnots(POINTS.length),
      { min: 8, max: 14 },
      'The knots, in any order: four more than there are points.',
    ),
    t: field.number(
      0.5,
      { min: -1e6, max: 1e6 },
      'The parameter of the marked point. It is kept inside the domain.',
    ),
    basis: field.toggle(true, 'Whether to show the basis functions, and the marked point.'),
  },
  check({ points, knots }) {
    if (knots.length !== points.length + 4)
      return `knots must hold ${points.length + 4} numbers, four more than there are points.`;
    const sorted = inOrder(knots);
    if (sorted[3] === sorted[points.length])
      return 'knots must differ between the fourth and the fourth from last.';
    return checkStacks(knots);
  },
  spline: ({ points, knots }) => ({ family: 'bspline', points, knots: inOrder(knots) }),
  draw({ state, start, set }) {
    const { points } = state;
    const knots = inOrder(state.knots);
    const curve = bspline(points, { knots });
    const now = clamp(state.t, ...curve.domain);
    const joins = Array.from(curve.breaks.slice(1, -1), (t) => ({
      t,
      order: continuityAt(curve, t).parametric,
    }));

    const picture = plane({ around: start.points, margin: 0.1, aspect: 1.5 });
    picture.cage(points);
    picture.curve(curve);
    picture.points(points, (moved) => set({ points: moved }));
    for (const { t, order } of joins) if (order > 0) picture.dot(curve.at(t), { hollow: true });
    if (state.basis) picture.dot(curve.at(now));

    const x = knotRange(start.knots);
    const basis = graph({
      title: 'The share $N_{i,3}(t)$ of each point $p_i$',
      x,
      y: [0, 1.3],
      yTicks: [0, 1],
      height: 96,
    });
    const [from, to] = curve.domain;
    basis.cursor(now);
    if (from > x[0]) basis.band(x[0], from, { color: 'muted' });
    if (to < x[1]) basis.band(to, x[1], { color: 'muted' });
    points.forEach((_, i) => {
      const { at } = coxDeBoor(knots, i, 3);
      basis.trace(at, { link: i }, [...new Set(knots.slice(i, i + 5))], 12);
      // The mean of its three inner knots is close to the top of a bump.
      const middle = (knots[i + 1] + knots[i + 2] + knots[i + 3]) / 3;
      const height = Math.max(at(middle, 'left'), at(middle, 'right'));
      const nudge = 0.02 * basis.view.width * (Number(middle === knots[i]) - Number(middle === knots[i + 4]));
      basis.label([middle + nudge, height], `$${i}$`, { link: i, side: 'above' }, 3);
    });

    const rail = knotRail(state.knots, x, (moved) => set({ knots: moved }), 0.7);
    for (const { t, order } of joins)
      rail.label([t, multiplicity(knots, t)], grade(order), { side: 'above' }, 2);
    const most = Math.max(1, ...joins.map(({ t }) => multiplicity(knots, t)));
    const isTrimmed = state.basis && (from > x[0] || to < x[1]);
    const remark = note(REPEATS[most - 1] + (isTrimmed ? ' The shaded range of $t$ is not drawn.' : ''), {
      lines: state.basis ? 3 : 2,
    });
    const time = slider('$t$', now, (t) => set({ t }), { min: x[0], max: x[1] });

    return {
      body: split(picture, state.basis ? [time, basis, rail, remark] : [rail, remark], 0.52),
      description:
        `A cubic B-spline with knots ${knots.map((knot) => say(knot)).join(', ')}. ` +
        joins
          .map(({ t, order }) => `At ${say(t)} it ${order < 0 ? 'breaks' : `is C${say(order)}`}.`)
          .join(' '),
    };
  },
});
