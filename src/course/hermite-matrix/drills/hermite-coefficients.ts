import { defineDrill, given, point, type Blank } from 'splinebook/drill';
import {
  add,
  basisMatrix,
  coefficientMatrix,
  conditionMatrix,
  HERMITE_CONDITIONS,
  scale,
  subtract,
  transpose,
  type Matrix,
} from 'splinebook/engine';
import { tuple } from 'splinebook/kit';
import { DATA_NAMES } from '../../_shared/hermite-data.ts';

export default defineDrill({
  title: 'Coefficients from Hermite data',
  order: 40,
  make(dice) {
    const data = [...dice.path(2), dice.vector(4), dice.vector(4)];
    const [p0, p1, m0, m1] = data;
    const right = transpose(coefficientMatrix(data, 'hermite'));
    const slips: [Matrix, string][] = [
      [
        coefficientMatrix(data, transpose(basisMatrix('hermite'))),
        'You used a row of $M$. In the columns layout, each coefficient comes from a column.',
      ],
      [
        coefficientMatrix([p0, m0, p1, m1], 'hermite'),
        'The data are in another layout’s order. Ours is $p_0$, $p_1$, $m_0$, $m_1$.',
      ],
      [coefficientMatrix([p1, p0, m0, m1], 'hermite'), 'The signs of $p_0$ and $p_1$ are swapped.'],
      [coefficientMatrix([p0, p1, m0, scale(m1, -1)], 'hermite'), 'Check the sign of $m_1$.'],
      [
        coefficientMatrix(data, conditionMatrix(HERMITE_CONDITIONS)),
        'You used the matrix of conditions. That is $M^{-1}$, not $M$.',
      ],
    ];
    const parts = ['$a$', '$b$'].map((label, column): Blank => ({
      label,
      value: [right[column]],
      mistakes: slips.flatMap(([matrix, help]): [Matrix, string][] => {
        const wrong = transpose(matrix)[column];
        return wrong.every((entry, axis) => entry.equals(right[column][axis])) ? [] : [[[wrong], help]];
      }),
    }));
    return {
      question: [
        [
          'A Hermite segment has ',
          given(DATA_NAMES, data),
          '. Written out, it is $at^3 + bt^2 + ct + d$. Find $a$ and $b$.',
        ],
      ],
      parts,
      solution: [
        [
          '$a = 2(p_0 - p_1) + (m_0 + m_1)$ = 2',
          point(subtract(p0, p1)),
          ' + ',
          point(add(m0, m1)),
          ' = ',
          tuple(right[0]),
          '.',
        ],
        [
          '$b = 3(p_1 - p_0) - (2m_0 + m_1)$ = 3',
          point(subtract(p1, p0)),
          ' − ',
          point(add(scale(m0, 2), m1)),
          ' = ',
          tuple(right[1]),
          '.',
        ],
        ['To check, add $c = m_0$ and $d = p_0$ to these two. The sum is $p_1$ = ', point(p1), '.'],
      ],
    };
  },
});
