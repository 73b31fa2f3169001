import { defineDrill, given, indexed, point, type Blank, type Dice } from 'splinebook/drill';
import { deCasteljau, distance, exact, exactPoint, splitBezier, type Point } from 'splinebook/engine';
import { say } from 'splinebook/kit';

const PLACES = ['1st', '2nd', '3rd', '4th'];
const ROUNDS = [['$q_0$', '$q_1$', '$q_2$'], ['$r_0$', '$r_1$'], ['$Q(t)$']];
const PARTS = [
  {
    side: 'before',
    kept: '$b_0$',
    takes: 'first',
    names: ['$b_0$', '$q_0$', '$r_0$', '$Q(t)$'],
    fresh: [1, 2, 3],
  },
  {
    side: 'after',
    kept: '$b_3$',
    takes: 'last',
    names: ['$Q(t)$', '$r_1$', '$q_2$', '$b_3$'],
    fresh: [0, 1, 2],
  },
];

/** Every lerp comes out whole, so rounding removes only the float's own error. */
const whole = (points: readonly Point[]): Point[] => points.map((at) => at.map((x) => Math.round(x) + 0));

/** Where t has the denominator n, multiples of n² keep two rounds whole. The third is found by trial. */
function controlPoints(dice: Dice, t: number): Point[] {
  const unit = Number(exact(t).d) ** 2;
  for (;;) {
    const points = [
      [0, dice.between(0, 3)],
      [dice.between(0, 2), dice.between(-1, 3)],
      [dice.between(1, 3), dice.between(-1, 3)],
      [dice.between(3, 4), dice.between(0, 3)],
    ].map(([x, y]) => [unit * x, unit * y]);
    const areApart = points.slice(1).every((at, i) => distance(at, points[i]) > 0);
    if (areApart && exactPoint(points, 'bezier', t).every(({ d }) => d === 1n)) return points;
  }
}

export default defineDrill({
  title: 'Cut a Bézier curve',
  order: 80,
  make(dice) {
    const t = dice.pick([1 / 2, 1 / 2, 1 / 3, 2 / 3]);
    const which = dice.between(0, 1);
    const points = controlPoints(dice, t);
    const { side, kept, takes, names, fresh } = PARTS[which];
    const partAt = (cut: number, index: number): Point[] => whole(splitBezier(points, cut)[index]);
    const answer = partAt(t, which);
    const slips: [Point[], string][] = [
      [
        partAt(1 - t, which),
        `That is a cut at ${say(exact(1).sub(t))}. A lerp gives its first point the weight $1 - t$.`,
      ],
      [partAt(t, 1 - which), `That belongs to the other part. Take the ${takes} point of every round.`],
      [
        answer.toReversed(),
        `The order is backwards. This part ${which === 0 ? 'ends' : 'starts'} at the cut.`,
      ],
      [points, `That is an old control point. This part keeps only ${kept}.`],
    ];
    const parts = fresh.map((i): Blank => ({
      label: `${PLACES[i]} point`,
      value: [answer[i]],
      mistakes: slips
        .filter(([wrong]) => distance(wrong[i], answer[i]) > 0)
        .map(([wrong, help]) => [[wrong[i]], help]),
    }));
    return {
      question: [
        ['A Bézier curve has ', indexed('b', points), `. Cut it at $t = ${say(exact(t))}$.`],
        `The part ${side} the cut keeps ${kept} as its ${takes} control point. Find the other three.`,
      ],
      parts,
      solution: [
        `In each round, go ${say(exact(t))} of the way from each point to the next.`,
        ...deCasteljau(points, t)
          .slice(1)
          .map((made, round) => [`Round ${round + 1}: `, given(ROUNDS[round], whole(made)), '.']),
        [
          `The part ${side} the cut takes the ${takes} point of every round. In order, they are ${names.join(', ')}: `,
          answer.map((at, i) => [i > 0 && ', ', point(at)]),
          '.',
        ],
      ],
    };
  },
});
