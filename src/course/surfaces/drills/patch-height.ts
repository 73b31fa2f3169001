import { defineDrill, point, type Dice } from 'splinebook/drill';
import { dot, exact, exactWeights, transpose, type Fraction } from 'splinebook/engine';
import { formula, matrix, say } from 'splinebook/kit';

/** The Bézier weights at a parameter, as whole numbers over one total. */
interface Weights {
  parts: number[];
  total: number;
}

function weightsAt(parameter: Fraction): Weights {
  const total = Number(parameter.d) ** 3;
  return { parts: exactWeights('bezier', parameter).map((weight) => weight.mul(total).valueOf()), total };
}

const mix = (values: readonly number[], { parts, total }: Weights): number => dot(values, parts) / total;

const working = (values: readonly number[], weights: Weights): string =>
  `(${values.map((value, k) => `${weights.parts[k]}·${value}`).join(' + ')})/${weights.total} = ${mix(values, weights)}`;

/** Four one-digit heights whose mix is a whole number. */
function friendlyRow(dice: Dice, weights: Weights): number[] {
  for (;;) {
    const heights = weights.parts.map(() => dice.between(0, 7));
    if (Number.isInteger(mix(heights, weights))) return heights;
  }
}

export default defineDrill({
  title: 'A point on a Bézier patch',
  order: 140,
  make(dice) {
    const third = dice.pick([1 / 3, 2 / 3]);
    const [s, t] = dice
      .pick([
        [1 / 2, third],
        [third, 1 / 2],
      ])
      .map((parameter) => exact(parameter));
    const [inS, inT] = [s, t].map(weightsAt);
    const mixRows = (rows: readonly (readonly number[])[], weights: Weights): number[] =>
      rows.map((row) => mix(row, weights));

    // Draw again until the answer is whole, and no slip in the last step leads to it.
    for (;;) {
      const heights = inT.parts.map(() => friendlyRow(dice, inS));
      const riders = mixRows(heights, inS);
      const height = mix(riders, inT);
      const slips: [number, string][] = [
        [
          dot(mixRows(heights, inT), inS.parts) / inS.total,
          'You swapped the parameters. Mix along each row with $s$, and then mix the results with $t$.',
        ],
        [mix(riders, inS), 'You used the weights of $s$ twice. The second mix takes those of $t$.'],
        [dot(riders, [1, 1, 1, 1]) / 4, 'That is the plain average. Use the Bézier weights at $t$.'],
      ];
      const outcomes = [height, ...slips.map(([value]) => value)].map((value) => value.toFixed(6));
      if (!Number.isInteger(height) || new Set(outcomes).size < outcomes.length) continue;

      const riderSlips: [number[], string][] = [
        [mixRows(transpose(heights), inS), 'You mixed the columns. Each rail is a row.'],
        [mixRows(heights, inT), 'You used the weights of $t$. The parameter along a rail is $s$.'],
        [
          mixRows(
            heights.map((row) => row.toReversed()),
            inS,
          ),
          'Your weights are in reverse order. A rail starts at the left of its row.',
        ],
      ];
      return {
        question: [
          'The net of a Bézier patch has these heights.',
          formula(matrix(heights, { name: '$G_z$' })),
          `Take $s = ${say(s)}$ and $t = ${say(t)}$. Find the heights of the four riders $q_0$ to $q_3$, and then the height $z$ of the patch.`,
        ],
        parts: [
          {
            label: 'Riders',
            value: riders,
            mistakes: riderSlips.filter(([values]) => values.some((value, i) => value !== riders[i])),
          },
          { label: '$z$', value: height, mistakes: slips },
        ],
        solution: [
          [`At $s = ${say(s)}$ the weights are `, point(inS.parts), `/${inS.total}. Mix each row:`],
          ...heights.map((row, i) => `$q_${i}$: ${working(row, inS)}`),
          [`At $t = ${say(t)}$ they are `, point(inT.parts), `/${inT.total}. Mix the riders:`],
          `$z$ = ${working(riders, inT)}.`,
        ],
      };
    }
  },
});
