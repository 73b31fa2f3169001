import type { Curve } from '../../engine/index.ts';
import { graph, steadyRange, type Graph } from '../../kit/index.ts';

/** Both coordinates of Q″ against t, with a dot on each side of every knot. */
export function accelerationGraph(curve: Curve, height: number): Graph {
  const knots = Array.from(curve.breaks);
  const sides = knots.map((t) => [curve.derivative(t, 2, 'left'), curve.derivative(t, 2, 'right')]);
  const plot = graph({
    title: "$Q''$: $x''$ is solid and $y''$ dashed",
    x: curve.domain,
    y: steadyRange(sides.flat(2), 6),
    xTicks: knots,
    height,
  });
  for (const axis of [0, 1]) {
    plot.coordinate(curve, axis, { order: 2, dashed: axis === 1 });
    sides.forEach((pair, i) => {
      for (const side of pair) plot.dot([knots[i], side[axis]], { link: i, hollow: axis === 1 });
    });
  }
  return plot;
}
