import { range } from 'd3-array';
import { defineDrill, type Blank } from 'splinebook/drill';
import { count, say } from 'splinebook/kit';

/** A number to find. Slips that happen to give the right answer are left out. */
const blank = (label: string, value: number, slips: [number, string][]): Blank => ({
  label,
  value,
  mistakes: slips.filter(([slip]) => slip !== value),
});

export default defineDrill({
  title: 'Read a knot vector',
  order: 130,
  make(dice) {
    const k = dice.pick([2, 3, 3]);
    const repeats = dice.between(2, k + 1);
    // How often each value occurs. An end is clamped, or is k + 1 single knots.
    const end = (): number[] => (dice.between(0, 2) === 0 ? [k + 1] : range(k + 1).map(() => 1));
    const head = [...end(), ...range(dice.between(0, 1)).map(() => 1)];
    let next = dice.between(0, 2);
    const piles = [...head, repeats, ...end()].map((size) => {
      const knot = next;
      next += dice.pick([1, 1, 2]);
      return range(size).map(() => knot);
    });
    const knots = piles.flat();
    const [join] = piles[head.length];
    const n = knots.length - k - 2;
    const order = k - repeats;
    const outside = `The shares do not sum to 1 there. Drop ${k} knots from that end.`;
    return {
      question: [
        `A B-spline of degree ${k} has the knots ${knots.join(', ')}.`,
        `Where does its domain start and end? Find the largest $j$ for which it must be $C^j$ at the knot ${join}.`,
      ],
      parts: [
        blank('Start', knots[k], [
          [knots[0], outside],
          [knots[k - 1], `Count from $t_0$, so $t_${k}$ has ${k} knots before it.`],
          [knots[k + 1], `That drops one knot too many. Drop only ${k}.`],
        ]),
        blank('End', knots[n + 1], [
          [knots[n + k + 1], outside],
          [knots[n + 2], `That drops one knot too few. Drop ${k}.`],
          [knots[n], `That drops one knot too many. Drop only ${k}.`],
        ]),
        blank('$j$', order, [
          [k - 1, 'That is for a single knot. Each repeat costs one more derivative.'],
          [3 - repeats, `That is for a cubic, but this spline has degree ${k}.`],
          [order + 1, `Subtract every copy of the knot from the degree, ${k}.`],
          [repeats, 'That is the multiplicity. Subtract it from the degree.'],
        ]),
      ],
      solution: [
        `Drop ${k} knots from each end. What is left runs from $t_${k} = ${knots[k]}$ to $t_{${n + 1}} = ${knots[n + 1]}$.`,
        `The knot ${join} occurs ${count(repeats, 'time')}, so $j = k - μ = ${k} - ${repeats} = ${say(order)}$.` +
          (order < 0 ? ' The curve may break there.' : order === 0 ? ' There may be a corner.' : ''),
      ],
    };
  },
});
