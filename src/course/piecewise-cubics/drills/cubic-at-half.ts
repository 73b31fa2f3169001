import { defineDrill, given, point } from 'splinebook/drill';
import {
  differentiatePolynomial,
  distance,
  evaluatePolynomial,
  scale,
  transpose,
  weightedSum,
  type Point,
} from 'splinebook/engine';
import type { Content } from 'splinebook/kit';

type Mistake = [Point, string];

export default defineDrill({
  title: 'A cubic’s point and velocity',
  order: 20,
  make(dice) {
    // Multiples of 8, 4 and 2 make every term whole at t = ½.
    const columns = [
      scale(dice.vector(1), 8),
      scale(dice.vector(2), 4),
      scale(dice.vector(3), 2),
      dice.vector(4),
    ];
    const [here, velocity] = [0, 1].map((order) =>
      transpose(columns).map((row) => evaluatePolynomial(differentiatePolynomial(row, order), 0.5).valueOf()),
    );
    const times = (powers: number[]): Point => weightedSum(columns, powers);
    const apartFrom = (answer: Point, mistakes: Mistake[]): Mistake[] =>
      mistakes.filter(([wrong]) => distance(wrong, answer) > 1e-9);
    const terms = (powers: number[]): Content =>
      powers.map((power, i) => [i > 0 && ' + ', point(scale(columns[i], power))]);
    return {
      question: [
        [
          'The matrix $C$ of a segment has the columns ',
          given(['$a$', '$b$', '$c$', '$d$'], columns),
          '. Find the point and the velocity at $t = 1/2$.',
        ],
      ],
      parts: [
        {
          label: '$Q(1/2)$',
          value: here,
          mistakes: apartFrom(here, [
            [
              times([1, 1 / 2, 1 / 4, 1 / 8]),
              'The powers are upside down: $a$ goes with $t^3$, and $d$ with 1.',
            ],
            [times([1 / 8, 1 / 4, 1 / 2, 0]), 'You left out $d$. The last entry of $T$ is 1.'],
          ]),
        },
        {
          label: "$Q'(1/2)$",
          value: velocity,
          mistakes: apartFrom(velocity, [
            [times([3 / 4, 1, 1, 1]), "You added $d$. It is constant, so $T'$ ends in 0."],
            [
              times([1 / 4, 1 / 2, 1, 0]),
              'The factors 3 and 2 are missing: $t^3$ gives $3t^2$, and $t^2$ gives $2t$.',
            ],
          ]),
        },
      ],
      solution: [
        '$T$ holds 1/8, 1/4, 1/2 and 1. Scale each column by its entry, and add:',
        ['$C·T$ = ', terms([1 / 8, 1 / 4, 1 / 2, 1]), ' = ', point(here), '.'],
        "$T'$ holds $3t^2$, $2t$, 1 and 0, which are 3/4, 1, 1 and 0:",
        ["$C·T'$ = ", terms([3 / 4, 1, 1]), ' = ', point(velocity), '.'],
      ],
    };
  },
});
