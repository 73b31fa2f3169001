import { range } from 'd3-array';
import { bounds, cubicSpline, interpolatingPolynomial, samplePoints, type Curve } from 'splinebook/engine';
import {
  count,
  defineFigure,
  field,
  graph,
  legend,
  rangeOf,
  readout,
  row,
  say,
  slider,
  stage,
  value,
  type Style,
} from 'splinebook/kit';

const COUNT = { min: 3, max: 13 };

/** Level ground, with its middle point raised by 1. */
const bump = (length: number): number[] => range(length).map((i) => Number(i === Math.floor(length / 2)));

/** How far the curve goes above the highest point or below the lowest. */
function overshoot(curve: Curve, heights: readonly number[]): number {
  const { min, max } = bounds(curve);
  return Math.max(0, max[1] - Math.max(...heights), Math.min(...heights) - min[1]);
}

export default defineFigure({
  title: 'One polynomial against a spline',
  fields: {
    heights: field.numbers(bump(9), COUNT, 'The heights to pass through, at t = 0, 1, 2, …'),
    pieces: field.toggle(true, 'Shows the spline as well as the polynomial.'),
  },
  spline: ({ heights }) => ({ family: 'cubic-spline', points: heights.map((height, i) => [i, height]) }),
  draw({ state: { heights, pieces }, start, set, ui }) {
    const last = heights.length - 1;
    const points = heights.map((height, i) => [i, height]);
    const rivals = [
      {
        name: 'Polynomial',
        title: `One polynomial of degree ${last}`,
        curve: interpolatingPolynomial(points),
      },
      { name: 'Spline', title: `A spline of ${count(last, 'cubic piece')}`, curve: cubicSpline(points) },
    ]
      .slice(0, pieces ? 2 : 1)
      .map((rival) => ({ ...rival, excess: overshoot(rival.curve, heights) }));
    const styles: Style[] = [{ color: 'accent', width: pieces ? undefined : 'thick' }, { width: 'thick' }];

    const plot = graph({
      x: [-0.04 * last, 1.04 * last],
      y: rangeOf([Math.min(...start.heights) - 2.4, Math.max(...start.heights, 1) + 0.6], 0.06),
      xTicks: range(0, last + 1, last > 10 ? 2 : 1),
      height: 220,
    });
    rivals.forEach(({ curve }, i) => plot.polyline(samplePoints(curve, 20 * last + 1), styles[i]));
    points.forEach((at, i) =>
      plot.handle({
        id: `P${i}`,
        name: `height ${i}`,
        color: 'ink',
        at,
        axis: 'y',
        snap: 0.05,
        move: ([, to]) => set({ heights: heights.with(i, to) }),
      }),
    );
    const key = legend(...rivals.map(({ title }, i): [string, Style] => [title, styles[i]]));

    const size = slider('Points', heights.length, (length) => set({ heights: bump(length) }), {
      ...COUNT,
      step: 1,
    });
    return {
      body: [
        stage(plot, key),
        row(size, ui.toggle('pieces', 'Spline')),
        row(rivals.map(({ name, excess }) => readout(`${name} overshoots by `, value(excess)))),
      ],
      description:
        `${pieces ? 'Two curves' : 'A curve'} through the heights ${heights.map((height) => say(height)).join(', ')}. ` +
        rivals.map(({ title, excess }) => `${title} overshoots them by ${say(excess)}.`).join(' '),
    };
  },
});
