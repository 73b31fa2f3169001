// The names and colours of de Boor's points, and the rulers that place them.
import { graph, rangeOf, say, symbol, type Graph, type Style } from 'splinebook/kit';
import type { Cut } from '../_exact-rounds.ts';
import { sayKnots } from './_open-cubic.ts';

const ROW_PIXELS = 33;

/** Round 0 holds the control points, and round 3 the curve's point. */
export const nameOf = (round: number, i: number): string =>
  round === 3 ? '$Q(t)$' : symbol('pqs'[round], i);

export const styleOf = (round: number, i: number): Style =>
  round === 0
    ? { link: i }
    : { group: `round-${round}-${i}`, color: round === 3 ? 'ink' : [5, 7][round - 1] };

/** Each edge that `round` cuts, laid along the t axis between its two knots. */
export function rulers(cuts: readonly Cut[], round: number, knots: readonly number[], t: number): Graph {
  const plot = graph({
    title: `Rulers on the knots ${sayKnots(knots)}`,
    x: rangeOf(knots, 0.11),
    y: [0, 3],
    xTicks: [...new Set(knots)],
    yTicks: [],
    height: 3 * ROW_PIXELS,
  });
  plot.cursor(t);
  cuts.forEach(({ index, from, to, share }, i) => {
    const y = cuts.length - i - 0.65;
    const style = styleOf(round, index);
    plot.line([from, y], [to, y], { color: 'muted' });
    plot.line([from, y], [t, y], { ...style, width: 'wide' });
    plot.dot([from, y], {
      ...styleOf(round - 1, index - 1),
      label: nameOf(round - 1, index - 1),
      side: 'left',
    });
    plot.dot([to, y], { ...styleOf(round - 1, index), label: nameOf(round - 1, index), side: 'right' });
    plot.dot([t, y], { ...style, radius: 5 });
    // The share stands clear of the cursor, on the side that has more ruler.
    const side = share.valueOf() <= 0.5 ? 'right' : 'left';
    plot.label([t, y + 0.36], say(share.d <= 100n ? share : share.valueOf()), { ...style, side }, 5);
  });
  return plot;
}
