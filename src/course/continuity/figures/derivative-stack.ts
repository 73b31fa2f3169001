import { continuityAt, joinCubics } from 'splinebook/engine';
import {
  defineFigure,
  field,
  graph,
  h,
  note,
  polynomial,
  readout,
  row,
  say,
  split,
  spokenContent,
  stage,
  steadyRange,
  table,
  tinted,
  verdict,
} from 'splinebook/kit';
import { classC } from '../../_shared/join-verdict.ts';

/** At t = 0, the derivative of order k is k! times the coefficient of tᵏ. */
const LEVELS = [
  { name: '$f$', factorial: 1, snap: 0.5, least: 2 },
  { name: "$f'$", factorial: 1, snap: 1, least: 4 },
  { name: "$f''$", factorial: 2, snap: 1, least: 4 },
  { name: "$f'''$", factorial: 6, snap: 3, least: 8 },
];

/** Each plot's height, by depth, so that the whole stack stays in view on a phone. */
const HEIGHTS = [170, 120, 79, 55];

export default defineFigure({
  title: 'Differentiate until something jumps',
  exact: true,
  fields: {
    before: field.numbers([0, 1, 2, 0], {}, 'The coefficients for t < 0, from t³ down.'),
    after: field.numbers([0, -1, 2, 0], {}, 'The coefficients for t ≥ 0, from t³ down.'),
    duration: field.number(2, { min: 0.5, max: 10 }, 'How far the plots reach on each side of t = 0.'),
    depth: field.integer(3, { min: 0, max: 3 }, 'How many derivatives are plotted.'),
    numbers: field.toggle(true, 'Shows the table and the two formulas.'),
  },
  draw({ state, start, set, ui }) {
    const { before, after, duration, depth } = state;
    const curve = joinCubics([before], [after], duration);
    const atStart = joinCubics([start.before], [start.after], duration);
    const { parametric } = continuityAt(curve, 0);
    const limits = LEVELS.map((_, order) =>
      [curve.derivative(0, order, 'left')[0], curve.derivative(0, order)[0]].map(
        (limit) => Number(limit.toFixed(9)) + 0,
      ),
    );

    const plots = LEVELS.slice(0, depth + 1).map(({ name, factorial, snap, least }, order) => {
      const samples = [-1, -0.5, 0, 0.5, 1].map((share) => atStart.derivative(share * duration, order)[0]);
      const y = steadyRange(samples, least);
      const top = Math.floor(y[1]);
      const xTicks = order === depth ? [-duration, 0, duration] : [];
      const plot = graph({
        x: curve.domain,
        y,
        yTicks: [-top, 0, top],
        height: HEIGHTS[depth],
        xTicks,
        xLabel: order === depth ? '$t$' : '',
      });
      plot.cursor(0, { color: 'faint', width: 'thin' });
      plot.coordinate(curve, 0, {
        order,
        color: order === parametric + 1 ? 'bad' : 'ink',
        label: name,
        labelAt: -0.8 * duration,
      });
      plot.dot([0, limits[order][0]], { link: 0, hollow: true });
      plot.handle({
        id: `D${order}`,
        name: `${spokenContent(name)} just after the knot`,
        link: 1,
        at: [0, limits[order][1]],
        axis: 'y',
        snap,
        move: ([, height]) => set({ after: after.with(3 - order, height / factorial) }),
      });
      // Only the last plot needs room for numbers under it.
      return order === depth ? plot : h('div', { style: 'margin-bottom:-1.1rem' }, plot);
    });

    const broken = parametric + 1;
    const reason =
      parametric === Infinity
        ? 'Nothing jumps: the two pieces are one polynomial.'
        : `The first to jump is ${LEVELS[broken].name}, from ${say(limits[broken][0])} to ${say(limits[broken][1])}.`;
    const rows = [0, 1].map((link) => [
      tinted({ link }, ['before', 'after'][link]),
      ...limits.map((pair) => pair[link]),
    ]);
    const numbers = table(rows, {
      name: 'Derivatives on each side of the knot',
      heads: ['$t = 0$', ...LEVELS.map(({ name }) => name)],
      column: (j) => ({ marked: j === broken + 1 }),
    });
    const pieces = [before, after].map((coefficients, link) =>
      row(readout(tinted({ link }, ['$t < 0$', '$t ≥ 0$'][link]), ': $f(t)$ = ', polynomial(coefficients))),
    );
    const isSettled = Math.min(broken, 3) <= depth;
    const soFar = `Nothing jumps in ${LEVELS[depth].name}.`;
    const side = [
      start.depth < 3 && ui.stepper('depth', 3, `Derivatives: ${depth}`),
      isSettled
        ? verdict(classC(parametric), reason, { tone: 'accent', lines: 1 })
        : note(soFar, { lines: 1 }),
    ];
    return {
      body: split(stage(plots), [side, state.numbers && [numbers, pieces]]),
      description: spokenContent(
        isSettled
          ? `At t = 0 the function is ${classC(parametric)}. ${reason}`
          : `Two pieces meet at t = 0. ${soFar}`,
      ),
    };
  },
});
