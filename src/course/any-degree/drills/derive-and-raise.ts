import { defineDrill, indexed, point } from 'splinebook/drill';
import { bezierDerivative, elevateBezier, lerp, scale, subtract, type Point } from 'splinebook/engine';
import { symbol } from 'splinebook/kit';

export default defineDrill({
  title: 'A degree down and a degree up',
  order: 150,
  make(dice) {
    const n = dice.between(2, 4);
    // Multiples of n + 1 keep the raised points whole, so rounding removes only the float's own error.
    const points = dice.path(n + 1).map((place) => scale(place, n + 1));
    const whole = (vector: Point): number[] => vector.map((value) => Math.round(value) + 0);
    const [i, j] = [dice.between(0, n - 1), dice.pick([1, n])];
    const leg = subtract(points[i + 1], points[i]);
    const [derived, raised] = [bezierDerivative(points)[i], whole(elevateBezier(points)[j])];
    return {
      question: [
        [
          'A Bézier curve has the control points ',
          indexed('b', points),
          `. Find the point $d_${i}$ of its derivative, and the point $c_${j}$ of the same curve one degree higher. Both lists count from 0.`,
        ],
      ],
      parts: [
        {
          label: symbol('d', i),
          value: derived,
          mistakes: [
            [leg, 'That is the leg. Multiply it by the degree.'],
            [scale(leg, n + 1), 'The degree is one less than the number of points.'],
          ],
        },
        {
          label: symbol('c', j),
          value: raised,
          mistakes: [
            [
              whole(lerp(points[j - 1], points[j], j / (n + 1))),
              `The weights are swapped. It is the earlier point, $b_${j - 1}$, that gets ${j}/${n + 1}.`,
            ],
          ],
        },
      ],
      solution: [
        `There are ${n + 1} points, so the degree is ${n}.`,
        [`$d_${i} = ${n}(b_${i + 1} - b_${i})$ = ${n}`, point(leg), ' = ', point(derived), '.'],
        [
          `$c_${j} = (${j > 1 ? j : ''}b_${j - 1} + ${j < n ? n + 1 - j : ''}b_${j})/${n + 1}$ = `,
          point(raised),
          '.',
        ],
      ],
    };
  },
});
