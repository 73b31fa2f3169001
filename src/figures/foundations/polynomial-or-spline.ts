import { range } from 'd3-array';
import {
  bounds,
  cubicSpline,
  interpolatingPolynomial,
  samplePoints,
  type Curve,
} from '../../engine/index.ts';
import {
  count,
  defineFigure,
  field,
  graph,
  panels,
  rangeOf,
  readout,
  row,
  say,
  slider,
  value,
} from '../../kit/index.ts';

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
  },
  spline: ({ heights }) => ({ family: 'cubic-spline', points: heights.map((height, i) => [i, height]) }),
  draw({ state: { heights }, start, set }) {
    const last = heights.length - 1;
    const points = heights.map((height, i) => [i, height]);
    const rivals = [
      { id: 'P', title: `One polynomial of degree ${last}`, curve: interpolatingPolynomial(points) },
      { id: 'S', title: `A spline of ${count(last, 'cubic piece')}`, curve: cubicSpline(points) },
    ].map((rival) => ({ ...rival, excess: overshoot(rival.curve, heights) }));

    const plots = rivals.map(({ id, title, curve, excess }) => {
      const plot = graph({
        title,
        x: [-0.04 * last, 1.04 * last],
        y: rangeOf(
          [...start.heights, Math.min(...start.heights) - 2.4, Math.max(...start.heights) + 1],
          0.06,
        ),
        xTicks: range(0, last + 1, last > 10 ? 2 : 1),
        height: 200,
      });
      plot.polyline(samplePoints(curve, 20 * last + 1), { width: 'thick' });
      points.forEach((at, i) =>
        plot.handle({
          id: `${id}${i}`,
          name: `height ${i} of the ${id === 'P' ? 'polynomial' : 'spline'}`,
          group: `height-${i}`,
          color: 'accent',
          at,
          axis: 'y',
          snap: 0.05,
          move: ([, to]) => set({ heights: heights.with(i, to) }),
        }),
      );
      return [plot, row(readout('Overshoot ', value(excess)))];
    });

    const size = slider('Points', heights.length, (length) => set({ heights: bump(length) }), {
      ...COUNT,
      step: 1,
    });
    return {
      body: [panels(plots), row(size)],
      description:
        `Two curves through the heights ${heights.map((height) => say(height)).join(', ')}. ` +
        rivals.map(({ title, excess }) => `${title} overshoots them by ${say(excess)}.`).join(' '),
    };
  },
});
