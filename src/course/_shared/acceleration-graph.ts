import { distance, type Curve } from 'splinebook/engine';
import { graph, steadyRange, type Graph } from 'splinebook/kit';

/** Both coordinates of Q″ against t, with a dot at every knot, or one on each side of a jump. */
export function accelerationGraph(curve: Curve, height: number): Graph {
  const knots = Array.from(curve.breaks);
  const sides = knots.map((t) => {
    const [before, after] = [curve.derivative(t, 2, 'left'), curve.derivative(t, 2, 'right')];
    return distance(before, after) > 1e-9 ? [before, after] : [after];
  });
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
