import { graph, say, snapTo, type Graph, type Range } from 'splinebook/kit';

/** Four equal knots already break a cubic, and a fifth would only switch a control point off. */
const TALLEST = 4;
const LEVEL_PIXELS = 30;

/** Figures keep knots in any order, so that a handle stays itself when it passes another. */
export const inOrder = (knots: readonly number[]): number[] => knots.toSorted((a, b) => a - b);

export const multiplicity = (knots: readonly number[], t: number): number =>
  knots.filter((knot) => knot === t).length;

export const knotRange = (knots: readonly number[]): Range => [Math.min(...knots), Math.max(...knots)];

export const checkStacks = (knots: readonly number[]): string | undefined =>
  knots.some((knot) => multiplicity(knots, knot) > TALLEST)
    ? `knots must not repeat a value more than ${TALLEST} times.`
    : undefined;

/** Knots as handles on the t axis. Equal knots pile up, and any of them can be pulled out either way. */
export function knotRail(
  knots: readonly number[],
  x: Range,
  change: (knots: number[]) => void,
  headroom = 0,
): Graph {
  const levels = TALLEST + headroom;
  const rail = graph({
    title: `Knots: ${inOrder(knots)
      .map((knot) => say(knot))
      .join(', ')}`,
    x,
    y: [0, levels],
    xLabel: '',
    yTicks: [],
    height: levels * LEVEL_PIXELS,
  });
  // About ten stops, so that neighbouring piles stay a finger apart.
  const snap = rail.view.step(0, 10);
  knots.forEach((knot, slot) =>
    rail.handle({
      id: `K${slot}`,
      name: `knot ${slot + 1} of ${knots.length}`,
      at: [knot, multiplicity(knots.slice(0, slot), knot) + 0.5],
      shape: 'square',
      color: multiplicity(knots, knot) > 1 ? 'accent' : 'ink',
      axis: 'x',
      snap,
      move([to]) {
        // A knot hops over a full pile, or an arrow key could never take it past.
        while (to !== knot && multiplicity(knots, to) >= TALLEST)
          to = snapTo(to + Math.sign(to - knot) * snap, snap);
        if (to >= x[0] && to <= x[1]) change(knots.with(slot, to));
      },
    }),
  );
  return rail;
}
