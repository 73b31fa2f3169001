import { bumpBasis, chain, cubicSegment, polynomialCurve } from 'splinebook/engine';
import {
  defineFigure,
  field,
  graph,
  row,
  say,
  slider,
  split,
  spokenContent,
  stage,
  symbol,
  verdict,
} from 'splinebook/kit';

/** The weights in the order in which one point gets them. */
const ROLES = [3, 2, 1, 0];
const DIVISOR = { min: 4, max: 10 };
const KNOTS = [-2, -1, 0, 1, 2];

export default defineFigure({
  title: 'Build the bump',
  fields: {
    c: field.number(-2, { min: -4, max: -2, step: 0.1 }, 'The coefficient a in N₂ = k(au³ + 3u² + 3u + 1).'),
    divisor: field.integer(5, DIVISOR, 'The scale k of the bump is 1 over this.'),
  },
  draw({ state: { c, divisor }, set, ui }) {
    const basis = bumpBasis(c, 1 / divisor);
    const pieces = ROLES.map((role) => polynomialCurve([basis[role]]));
    const bump = chain(pieces, { knots: KNOTS });
    const total = cubicSegment([[1], [1], [1], [1]], basis);

    const axis = { x: [-2, 2], xTicks: KNOTS, xLabel: '' } as const;
    const shape = graph({
      ...axis,
      title: 'The weight of $p_i$, against $t - i$',
      y: [0, 1.35],
      yTicks: [0, 0.5, 1],
      height: 112,
    });
    const slope = graph({
      ...axis,
      title: 'The slope of the bump',
      y: [-1.2, 1.2],
      yTicks: [-1, 0, 1],
      height: 84,
    });
    ROLES.forEach((link, i) => {
      const [span, style] = [KNOTS.slice(i, i + 2), { link, width: 'thick' } as const];
      shape.trace(
        (t, side) => bump.at(t, side)[0],
        { ...style, label: symbol('N', link), labelAt: i - 1.5 },
        span,
        24,
      );
      slope.trace((t, side) => bump.derivative(t, 1, side)[0], style, span, 24);
    });
    for (const knot of KNOTS) shape.dot([knot, bump.at(knot)[0]], { hollow: true, radius: 3 });
    const [before, after] = [bump.derivative(0, 1, 'left')[0], bump.derivative(0)[0]];
    slope.line([0, before], [0, after], { color: 'bad', dashed: true });

    const sum = graph({
      title: 'The sum of the four weights on one segment',
      x: [0, 1],
      y: [0.4, 1.8],
      xLabel: '$u$',
      xTicks: [0, 0.5, 1],
      yTicks: [0.5, 1, 1.5],
      height: 82,
    });
    sum.line([0, 1], [1, 1], { color: 'muted', width: 'thin', dashed: true });
    sum.coordinate(total, 0, { width: 'thick' });

    const isSmooth = Math.abs(before - after) < 1e-9;
    const [sumAtKnot] = total.at(0);
    const isDone = isSmooth && Math.abs(sumAtKnot - 1) < 1e-9;
    const [headline, reason] = !isSmooth
      ? ['A kink', `At the peak the slope jumps from ${say(before)} to ${say(after)}. Change $a$.`]
      : isDone
        ? ['The B-spline', 'The bump is $C^2$, and the weights sum to 1 at every $u$.']
        : ['Smooth', `But the weights sum to ${say(sumAtKnot)}, and not to 1. Change $k$.`];
    const tone = isDone ? 'good' : isSmooth ? undefined : 'bad';
    // The divisor is negated so that k grows to the right.
    const scaleSlider = slider('$k$', -divisor, (to) => set({ divisor: -to }), {
      min: -DIVISOR.max,
      max: -DIVISOR.min,
      step: 1,
      shown: `1/${divisor}`,
    });
    const controls = [row(ui.slider('c', '$a$')), row(scaleSlider)];
    return {
      body: split(stage(shape, sum), [controls, slope, verdict(headline, reason, { tone })], 0.54),
      description: `A bump of four cubic pieces, with a = ${say(c)} and k = 1/${divisor}. ${headline}. ${spokenContent(reason)}`,
    };
  },
});
