import { defineDrill, given, point } from 'splinebook/drill';
import { add, exact, lerp, scale, subtract } from 'splinebook/engine';
import { value } from 'splinebook/kit';

/** Never ½, where swapping the weights would go unnoticed. */
const TIMES = [0.25, 0.75, 1.25, 1.5, -0.25, -0.5];

export default defineDrill({
  title: 'A lerp and its direction',
  order: 10,
  make(dice) {
    const first = dice.vector(4);
    // A trip in multiples of 4 makes the answer whole.
    const trip = scale(dice.vector(2), 4);
    const second = add(first, trip);
    const t = dice.pick(TIMES);
    const here = lerp(first, second, t);
    const time = value(exact(t));
    return {
      question: [
        [
          'A point moves steadily through ',
          given(['$P_1$', '$P_2$'], [first, second]),
          ', at the times 0 and 1. Find its place at $t$ = ',
          time,
          ', and the vector $V$ that writes it as $P_1 + tV$.',
        ],
      ],
      parts: [
        {
          label: '$Q(t)$',
          value: here,
          mistakes: [
            [lerp(second, first, t), 'The weights are swapped. $P_1$ gets $1 - t$, and $P_2$ gets $t$.'],
            [scale(trip, t), 'That is how far the point has moved. Add it to the start, $P_1$.'],
            [add(first, scale(second, t)), 'That is $P_1 + tP_2$. The trip is $P_2 - P_1$, not $P_2$.'],
          ],
        },
        {
          label: '$V$',
          value: trip,
          mistakes: [
            [subtract(first, second), 'That points backwards. Take the finish minus the start.'],
            [second, 'That is the place $P_2$. $V$ is the trip from $P_1$ to it.'],
          ],
        },
      ],
      solution: [
        ['The whole trip is $V = P_2 - P_1$ = ', point(trip), '.'],
        ['So $Q(t) = P_1 + tV$ = ', point(first), ' + ', point(scale(trip, t)), ' = ', point(here), '.'],
      ],
    };
  },
});
