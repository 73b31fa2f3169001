import { defineDrill, indexed, point } from 'splinebook/drill';
import { bezier, distance, exact, fromHomogeneous, toHomogeneous, type Point } from 'splinebook/engine';
import { value } from 'splinebook/kit';

/** In each, w₀ + 2w₁ + w₂ is 5, 6, 8 or 10, which keeps the answer's denominator small. */
const WEIGHTS = [
  [1, 2, 1],
  [1, 3, 1],
  [1, 4, 1],
  [1, 1, 2],
  [2, 1, 1],
  [2, 1, 2],
  [1, 2, 3],
  [3, 2, 1],
  [2, 3, 2],
];

export default defineDrill({
  title: 'A point of a rational curve',
  order: 131,
  make(dice) {
    const points = dice.path(3);
    const weights = dice.pick(WEIGHTS);
    const lifted = points.map((p, i) => toHomogeneous(p, weights[i]));
    const high = bezier(lifted).at(0.5);
    const answer = fromHomogeneous(high);
    const plain = bezier(points).at(0.5);
    const [X, Y, W] = high;
    const total = weights[0] + weights[1] + weights[2];
    const slips: [Point, string][] = [
      [[X, Y], 'That is $(X, Y)$. Now divide by $W$.'],
      [plain, 'That ignores the weights. Lift the points, blend them, and only then divide.'],
      [fromHomogeneous([...plain, W]), 'The weights belong in $X$ and $Y$ too, and not only in $W$.'],
      [fromHomogeneous([X, Y, total]), '$W$ is a blend of the weights, and not their sum.'],
    ];
    return {
      question: [
        [
          'A rational quadratic on the knots 0, 0, 0, 1, 1, 1 has ',
          indexed('p', points),
          `, with weights ${weights.join(', ')}. Find $Q(1/2)$.`,
        ],
      ],
      parts: [
        {
          label: '$Q(1/2)$',
          value: answer,
          mistakes: slips.filter(([slip]) => distance(slip, answer) > 1e-9),
        },
      ],
      solution: [
        ['Lift each point to $(wx, wy, w)$: ', indexed('P', lifted), '.'],
        ['At $t = 1/2$ the blend is $(P_0 + 2P_1 + P_2)/4$ = ', point(high), '.'],
        ['Divide by $W$ = ', value(exact(W)), ' to get ', point(answer), '.'],
      ],
    };
  },
});
