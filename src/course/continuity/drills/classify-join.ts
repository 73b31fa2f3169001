import { defineDrill, point } from 'splinebook/drill';
import { add, chain, continuityAt, polynomialCurve, scale, transpose } from 'splinebook/engine';
import { polynomial, readout, type Content } from 'splinebook/kit';

const KINDS = ['a gap', '$C^0$ but not $G^1$', '$G^1$ but not $C^1$', '$C^1$ but not $C^2$', '$C^2$'];
const TESTS = [
  'the two positions',
  'the directions of the two velocities',
  'the lengths of the two velocities',
  'the two accelerations',
];
const REASONS = [
  'The positions differ',
  'The positions agree, but the velocities point different ways',
  'The velocities point the same way, but differ in length',
  'Position and velocity agree, but the accelerations differ',
  'Position, velocity and acceleration all agree',
];

export default defineDrill({
  title: 'Classify a join',
  order: 1,
  make(dice) {
    const left = transpose([dice.vector(1), dice.vector(2), dice.vector(3), dice.vector(3)]);
    // Q′(1) = 3a + 2b + c must not vanish, or the join would have no direction to compare.
    if (
      polynomialCurve(left)
        .derivative(1)
        .every((value) => Math.abs(value) < 0.5)
    )
      left[0][2] += 1;
    const before = polynomialCurve(left);
    const ends = [0, 1, 2].map((order) => before.derivative(1, order).map(Math.round));
    const [position, velocity, acceleration] = ends;
    const aim = dice.between(0, 4);
    const turned = dice.pick([scale(velocity, -1), [-velocity[1], velocity[0]]]);
    const right = transpose([
      dice.vector(2),
      add(scale(acceleration, 1 / 2), aim === 3 ? dice.vector(2) : [0, 0]),
      aim === 1 ? turned : scale(velocity, aim === 2 ? dice.between(2, 3) : 1),
      add(position, aim === 0 ? dice.vector(1) : [0, 0]),
    ]);
    const after = polynomialCurve(right);
    const { parametric, geometric } = continuityAt(chain([before, after]), 1);
    const correct = parametric >= 1 ? Math.min(parametric, 2) + 2 : Math.min(geometric, 1) + 1;
    const segment = (name: string, [x, y]: number[][]): Content => [
      `$${name}(t)$ = (`,
      readout(polynomial(x), ','),
      ' ',
      readout(polynomial(y), ')'),
    ];
    return {
      question: [
        'Two segments each run from $t = 0$ to $t = 1$, and $R$ follows $Q$. How smooth is their join?',
        segment('Q', left),
        segment('R', right),
      ],
      parts: [
        {
          label: 'The join is',
          options: KINDS,
          correct,
          help: (picked) =>
            `Compare ${TESTS[Math.min(picked, correct)]} again, with $Q$ at $t = 1$ and $R$ at $t = 0$.`,
        },
      ],
      solution: [
        ...ends.map((end, order) => [
          `$Q${"'".repeat(order)}(1)$ = `,
          point(end),
          ` and $R${"'".repeat(order)}(0)$ = `,
          point(after.derivative(0, order).map(Math.round)),
          '.',
        ]),
        `${REASONS[correct]}. So the join is ${KINDS[correct]}.`,
      ],
    };
  },
});
