import { differenceTable, polynomialCurve, sample } from 'splinebook/engine';
import {
  defineFigure,
  field,
  graph,
  note,
  polynomial,
  rangeOf,
  readout,
  row,
  say,
  split,
  table,
} from 'splinebook/kit';

const MOST_STEPS = 8;

export default defineFigure({
  title: 'A cubic from additions alone',
  exact: true,
  fields: {
    coefficients: field.numbers([64, -96, 36, 2], {}, 'The a, b, c and d of at³ + bt² + ct + d.'),
    steps: field.integer(4, { min: 2, max: MOST_STEPS }, 'How many steps lead from t = 0 to t = 1.'),
    step: field.integer(1, { min: 0, max: MOST_STEPS }, 'How many of them are done.'),
  },
  draw({ state, ui }) {
    const { coefficients, steps } = state;
    const step = Math.min(state.step, steps);
    const rows = differenceTable(coefficients, steps);
    const cubic = polynomialCurve([coefficients]);
    const found = rows.slice(0, step + 1).map(([value], i) => [i / steps, value.valueOf()]);

    const y = rangeOf([0, ...sample(cubic, 33)], 0.15);
    const plot = graph({ x: [0, 1], y, height: 170, xTicks: [0, 0.25, 0.5, 0.75, 1] });
    plot.coordinate(cubic, 0, { color: 'muted', width: 'thin' });
    if (step > 0) {
      const [from, to] = found.slice(-2);
      const turn = [to[0], from[1]];
      plot.line(from, turn, { color: 'muted', dashed: true, width: 'thin' });
      plot.arrow(turn, to, { link: 1, inset: 5 });
    }
    for (const point of found) plot.dot(point, { link: 0, radius: 5 });

    const working = table(
      rows.map((entries, i) => [
        `${say(i / steps, 3)}`,
        ...entries.map((entry) => (i <= step ? entry : '·')),
      ]),
      {
        name: 'Forward differences',
        heads: ['$t$', '$f$', '$Δf$', '$Δ^2f$', '$Δ^3f$'],
        tall: rows[0].some((entry) => entry.d > 1n),
        column: (j) => (j > 0 ? { link: j - 1 } : undefined),
        row: (i) => ({ marked: i === step }),
      },
    );
    const sum = (j: number): string => {
      const [before, change] = rows[step - 1].slice(j);
      // No-break spaces keep each sum on one line.
      return [say(before), change.s < 0n ? '−' : '+', say(change.abs()), '=', say(rows[step][j])].join(
        '\u00a0',
      );
    };
    const remark =
      step === 0
        ? 'The first row comes from the coefficients. No other row needs a multiplication.'
        : `Three additions: ${sum(0)}, then ${sum(1)}, then ${sum(2)}.`;
    return {
      body: split(
        [row(readout('$f(t)$ = ', polynomial(coefficients))), plot, ui.slider('steps', 'Steps $m$')],
        [ui.stepper('step', steps), working, note(remark)],
        0.5,
      ),
      description: `After step ${step} of ${steps}, f is ${say(rows[step][0])}. ${remark}`,
    };
  },
});
