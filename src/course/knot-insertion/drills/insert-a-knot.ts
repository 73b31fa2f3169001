import { defineDrill, indexed, point, type Blank } from 'splinebook/drill';
import { exact, exactMatrix, type Fraction } from 'splinebook/engine';
import { symbol, value } from 'splinebook/kit';
import { exactLerp, exactRounds } from '../_exact-rounds.ts';

export default defineDrill({
  title: 'Inserting a knot',
  order: 160,
  make(dice) {
    const points = dice.path(5);
    const end = dice.between(4, 6);
    const inner = dice.between(2, end - 2);
    const knots = [0, 0, 0, 0, inner, end, end, end, end];
    const t = dice.pick([dice.between(1, inner - 1), dice.between(inner + 1, end - 1)]);
    const [cuts, , [span]] = exactRounds(points, knots, t);
    const old = exactMatrix(points);

    const parts = cuts.map(({ index, share, point: answer }): Blank => {
      const along = (wrong: Fraction): Fraction[][] => [exactLerp(old[index - 1], old[index], wrong)];
      return {
        label: symbol('q', index),
        value: [answer],
        mistakes: [
          [
            along(span.share),
            `That measures $t$ along its own span. This edge’s ruler runs from $t_${index}$ to $t_${index + 3}$.`,
          ],
          [along(exact(1).sub(share)), `That is measured from the wrong end. Start at $p_${index - 1}$.`],
        ],
      };
    });
    return {
      question: [
        [
          `A cubic B-spline has the knots ${knots.join(', ')} and the control points `,
          indexed('p', points),
          `. Insert the knot $t$ = ${t}, and find the three new points.`,
        ],
      ],
      parts,
      solution: [
        'The edge from $p_{i-1}$ to $p_i$ is a ruler from $t_i$ to $t_{i+3}$, counting the knots from $t_0$.',
        ...cuts.map(({ index, from, to, share, point: answer }) => [
          `The ruler from $p_${index - 1}$ to $p_${index}$ runs from ${from} to ${to}, so ${t} is `,
          value(share),
          ` of the way along: $q_${index}$ = `,
          point(answer),
          '.',
        ]),
      ],
    };
  },
});
