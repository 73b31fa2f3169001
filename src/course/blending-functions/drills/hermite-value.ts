import { defineDrill, given, point } from 'splinebook/drill';
import { basisMatrix, exact, exactPoint, exactWeights, transpose } from 'splinebook/engine';
import { say, tuple, value } from 'splinebook/kit';

export default defineDrill({
  title: 'Evaluate a Hermite segment',
  order: 2,
  make(dice) {
    const data = [...dice.path(2), dice.vector(6), dice.vector(6)];
    const [p0, p1, m0, m1] = data;
    const t = exact(dice.pick([1 / 2, 1 / 4, 3 / 4, 1 / 3, 2 / 3]));
    const weights = exactWeights('hermite', t);
    const answer = exactPoint(data, 'hermite', t);
    const name = `$Q(${say(t)})$`;
    return {
      question: [
        [
          'A Hermite segment has ',
          given(['$p_0$', '$p_1$', '$m_0$', '$m_1$'], data),
          `. Find its point at $t = ${say(t)}$.`,
        ],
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
  },
});
