import {
  add,
  convertControls,
  exact,
  exactPoint,
  exactWeights,
  gammaBasis,
  scale,
  transpose,
  basisMatrix,
} from '../../engine/index.ts';
import { say, tuple, value } from '../../kit/display/numbers.ts';
import type { Dice, Problem } from './drill.ts';
import { given, HERMITE_NAMES, indexed, point } from './wording.ts';

export function hermiteValue(dice: Dice): Problem {
  const data = [...dice.path(2), dice.vector(6), dice.vector(6)];
  const [p0, p1, m0, m1] = data;
  const t = exact(dice.pick([1 / 2, 1 / 4, 3 / 4, 1 / 3, 2 / 3]));
  const weights = exactWeights('hermite', t);
  const answer = exactPoint(data, 'hermite', t);
  const name = `$Q(${say(t)})$`;
  return {
    question: [
      ['A Hermite segment has ', given(HERMITE_NAMES, data), `. Find its point at $t = ${say(t)}$.`],
    ],
    parts: [
      {
        label: name,
        value: [answer],
        mistakes: [
          [
            [exactPoint([p1, p0, m1, m0], 'hermite', t)],
            'The ends are swapped: $p_0$ and $m_0$ belong to $t = 0$.',
          ],
          [
            [exactPoint([p0, m0, p1, m1], 'hermite', t)],
            'The data is in another layout’s order. Ours is $p_0$, $p_1$, $m_0$, $m_1$.',
          ],
          [
            [exactPoint(data, transpose(basisMatrix('hermite')), t)],
            'You used the transposed matrix, which belongs to the rows layout.',
          ],
          [
            [exactPoint([p0, p1, [0, 0], [0, 0]], 'hermite', t)],
            'The two tangents are missing from the sum.',
          ],
        ],
      },
    ],
    solution: [
      [`At $t = ${say(t)}$ the four weights $MT$ are `, tuple(weights), '.'],
      [
        `${name} = `,
        weights.map((weight, i) => [
          i > 0 && (weight.s < 0n ? ' − ' : ' + '),
          value(weight.abs()),
          point(data[i]),
        ]),
        ' = ',
        tuple(answer),
        '.',
      ],
    ],
  };
}

export function hermiteToBezier(dice: Dice): Problem {
  const data = [...dice.path(2), scale(dice.vector(3), dice.pick([1, 3])), scale(dice.vector(3), 3)];
  const [p0, p1, m0, m1] = data;
  const points = convertControls(data, 'hermite', 'bezier');
  const unscaled = convertControls(data, 'hermite', gammaBasis(1));
  const missingThird = 'The factor 3 is missing: a control point lies a third of the tangent away.';
  return {
    question: [
      [
        'A Hermite segment has ',
        given(HERMITE_NAMES, data),
        '. Find the two inner Bézier points of the same curve.',
      ],
    ],
    parts: [
      {
        label: '$b_1$',
        value: [points[1]],
        mistakes: [
          [[unscaled[1]], missingThird],
          [[points[2]], 'The ends are swapped: that is $b_2$.'],
        ],
      },
      {
        label: '$b_2$',
        value: [points[2]],
        mistakes: [
          [[unscaled[2]], missingThird],
          [
            [convertControls([p0, p1, m0, scale(m1, -1)], 'hermite', 'bezier')[2]],
            'The sign is wrong: $b_2$ lies behind $p_1$, so subtract.',
          ],
        ],
      },
    ],
    solution: [
      ['$b_1 = p_0 + m_0/3$ = ', point(p0), ' + ', point(m0), '/3 = ', tuple(points[1]), '.'],
      ['$b_2 = p_1 - m_1/3$ = ', point(p1), ' − ', point(m1), '/3 = ', tuple(points[2]), '.'],
    ],
  };
}

export function bezierToHermite(dice: Dice): Problem {
  const [first, last] = dice.path(2);
  const points = [first, add(first, dice.vector(3)), add(last, dice.vector(3)), last];
  const data = convertControls(points, 'bezier', 'hermite');
  return {
    question: [['A Bézier curve has ', indexed('b', points), '. Find the end tangents of its Hermite form.']],
    parts: [
      { label: '$m_0$', value: [data[2]], mistakes: [[[data[3]], 'The ends are swapped: that is $m_1$.']] },
      { label: '$m_1$', value: [data[3]], mistakes: [[[data[2]], 'The ends are swapped: that is $m_0$.']] },
    ],
    solution: [
      ['$m_0 = 3(b_1 - b_0)$ = 3(', point(points[1]), ' − ', point(points[0]), ') = ', tuple(data[2]), '.'],
      ['$m_1 = 3(b_3 - b_2)$ = 3(', point(points[3]), ' − ', point(points[2]), ') = ', tuple(data[3]), '.'],
    ],
  };
}
