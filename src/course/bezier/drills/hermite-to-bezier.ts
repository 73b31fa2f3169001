import { defineDrill, given, point } from 'splinebook/drill';
import { convertControls, gammaBasis, scale } from 'splinebook/engine';
import { tuple } from 'splinebook/kit';

export default defineDrill({
  title: 'Hermite to Bézier',
  order: 3,
  make(dice) {
    const data = [...dice.path(2), scale(dice.vector(3), dice.pick([1, 3])), scale(dice.vector(3), 3)];
    const [p0, p1, m0, m1] = data;
    const points = convertControls(data, 'hermite', 'bezier');
    const unscaled = convertControls(data, 'hermite', gammaBasis(1));
    const missingThird = 'The factor 3 is missing: a control point lies a third of the tangent away.';
    return {
      question: [
        [
          'A Hermite segment has ',
          given(['$p_0$', '$p_1$', '$m_0$', '$m_1$'], data),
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
  },
});
