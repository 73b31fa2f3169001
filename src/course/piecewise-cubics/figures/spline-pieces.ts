import { range } from 'd3-array';
import { bezier, cubicSpline } from 'splinebook/engine';
import { clamp, defineFigure, field, graph, rangeOf, readout, row, say, symbol, value } from 'splinebook/kit';

/** Knots stay at least this far apart during a drag. */
const CLOSEST = 0.5;

export default defineFigure({
  title: 'The pieces of a spline',
  fields: {
    pins: field.points(
      [
        [0, 1],
        [2, 3],
        [4, 1],
        [7, 2.5],
        [9, 1.5],
      ],
      { min: 2, max: 8 },
      'Each knot, with the height of the spline there. The knots must increase.',
    ),
    t: field.number(
      2.5,
      { min: -100, max: 100, step: 0.05 },
      'The marked parameter, kept between the end knots.',
    ),
    carried: field.toggle(true, 'Carries the marked segment’s cubic on beyond its knots.'),
  },
  check: ({ pins }) =>
    pins.some(([knot], i) => i > 0 && knot <= pins[i - 1][0])
      ? 'the knots of pins must increase.'
      : undefined,
  spline: ({ pins }) => ({ family: 'cubic-spline', points: pins, knots: pins.map(([t]) => t) }),
  draw({ state, start, set, ui }) {
    const { pins } = state;
    const knots = pins.map(([knot]) => knot);
    const curve = cubicSpline(
      pins.map(([, height]) => [height]),
      { knots },
    );
    const [first, last] = curve.domain;
    const t = clamp(state.t, first, last);
    const { index, u } = curve.locate(t);
    const [from, to] = [knots[index], knots[index + 1]];
    const piece = bezier(curve.controlPoints(index));
    const wholeCubic = (time: number): number => piece.at((time - from) / (to - from))[0];

    const [x, y] = [0.1, 0.7].map((margin, axis) =>
      rangeOf(
        start.pins.map((pin) => pin[axis]),
        margin,
      ),
    );
    const plot = graph({ x, y, height: 230 });
    plot.band(from, to, { color: 'accent' });
    plot.strokes(
      pins.map((pin) => [pin, [pin[0], y[0]]]),
      { color: 'muted', width: 'thin' },
    );
    if (state.carried) plot.trace(wholeCubic, { color: 'accent', dashed: true });
    plot.coordinate(curve, 0);
    plot.trace(wholeCubic, { color: 'accent', width: 'thick' }, [from, to], 32);
    plot.dot([t, curve.at(t)[0]], { radius: 5 });
    for (const i of range(pins.length)) {
      const [before, after] = [knots[i - 1] ?? -Infinity, knots[i + 1] ?? Infinity];
      const [least, most] = [Math.min(before + CLOSEST, knots[i]), Math.max(after - CLOSEST, knots[i])];
      plot.label([knots[i], y[0] + 0.15 * plot.view.height], symbol('t', i), {
        link: i,
        side: i === 0 ? 'left' : 'right',
      });
      plot.handle({
        id: `P${i}`,
        name: `pin ${i}`,
        link: i,
        at: pins[i],
        snap: 0.25,
        move: ([knot, height]) => set({ pins: pins.with(i, [clamp(knot, least, most), height]) }),
      });
    }

    return {
      body: [
        plot,
        row(
          ui.slider('t', '$t$', { min: first, max: last, shown: t.toFixed(2).replace('-', '−') }),
          ui.toggle('carried', 'Carry the cubic on'),
        ),
        row(
          readout(`Segment ${index}, from ${symbol('t', index)} to ${symbol('t', index + 1)}`),
          readout('$u$ = ', value(u)),
        ),
      ],
      description:
        `A spline with knots at ${knots.map((knot) => say(knot)).join(', ')}. ` +
        `At t = ${say(t)} it is in segment ${index}, where u = ${say(u)}.`,
    };
  },
});
