import { defineDrill, indexed, point } from 'splinebook/drill';
import { add, exactPoint, scale, subtract, weightedSum, type Point } from 'splinebook/engine';
import { symbol, tuple } from 'splinebook/kit';

export default defineDrill({
  title: 'A join of a B-spline',
  order: 120,
  make(dice) {
    // The neighbours' midpoint is three whole pulls from the middle point, so the join is one pull from it.
    const middle = [dice.between(5, 8), dice.between(1, 4)];
    const pull = [dice.between(-1, 1), dice.pick([-1, 1])];
    const velocity = [dice.between(4, 5), dice.between(-3, 3)];
    const [before, after] = [-1, 1].map((side) => weightedSum([middle, pull, velocity], [1, 3, side]));
    const next = add(after, [dice.between(1, 3), dice.between(-3, 3)]);
    const i = dice.between(1, 2);
    const four = [before, middle, after, next];
    const points: Point[] =
      i === 1
        ? [...four, add(next, [2, dice.between(-3, 3)])]
        : [subtract(before, [2, dice.between(-3, 3)]), ...four];
    const [place, slope] = [0, 1].map((order) => exactPoint(four, 'bspline', 0, order));
    const [left, own, right] = [i - 1, i, i + 1].map((j) => symbol('p', j));
    const total = weightedSum([before, middle, after], [1, 4, 1]);
    const shifted = `That is the next join. The one at $t = ${i}$ uses ${left}, ${own} and ${right}.`;
    return {
      question: [
        [
          'A uniform cubic B-spline has ',
          indexed('p', points),
          `. Find its position and velocity at the join $t = ${i}$.`,
        ],
      ],
      parts: [
        {
          label: `$Q(${i})$`,
          value: [place],
          mistakes: [
            [middle, `That is ${own} itself. Its two neighbours pull the join away from it.`],
            [add(middle, scale(pull, 2)), 'That is the plain average. The middle point counts four times.'],
            [total, 'The weights must sum to 1, so divide by 6.'],
            [[exactPoint(four, 'bspline', 1)], shifted],
          ],
        },
        {
          label: `$Q'(${i})$`,
          value: [slope],
          mistakes: [
            [scale(velocity, 2), 'The neighbours are two units of $t$ apart, so halve their difference.'],
            [scale(velocity, -1), `That points backwards. Take ${left} from ${right}.`],
          ],
        },
      ],
      solution: [
        `At $t = ${i}$ only ${left}, ${own} and ${right} have any weight.`,
        [`$Q(${i})$ = (${left} + 4${own} + ${right})/6 = `, point(total), '/6 = ', tuple(place), '.'],
        [
          `$Q'(${i})$ = (${right} − ${left})/2 = `,
          point(subtract(after, before)),
          '/2 = ',
          tuple(slope),
          '.',
        ],
      ],
    };
  },
});
