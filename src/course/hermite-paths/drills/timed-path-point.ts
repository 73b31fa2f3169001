import { defineDrill, given, indexed, point } from 'splinebook/drill';
import { add, distance, exactPoint, scale, type Point } from 'splinebook/engine';
import { symbol } from 'splinebook/kit';

/** Leaves out any slip that happens to give the right answer. */
const slips = (answer: Point, wrong: [Point, string][]): [Point[], string][] =>
  wrong.filter(([value]) => distance(value, answer) > 0).map(([value, help]) => [[value], help]);

export default defineDrill({
  title: 'A Hermite path on uneven knots',
  order: 60,
  make(dice) {
    const points = dice.path(3).map((place) => scale(place, 2));
    const middle = scale(dice.vector(2), 2);
    const other = (): Point => add(middle, scale(dice.vector(1), 4));
    const tangents = [other(), middle, other()];
    const [start, first] = [dice.between(0, 3), dice.pick([2, 4])];
    const knots = [start, start + first, start + 6];
    const i = dice.between(0, 1);
    const h = knots[i + 1] - knots[i];
    const t = knots[i] + h / 2;

    const data = (factor: number): Point[] => [
      points[i],
      points[i + 1],
      scale(tangents[i], factor),
      scale(tangents[i + 1], factor),
    ];
    const halfway = (factor: number, order: number): Point =>
      exactPoint(data(factor), 'hermite', 0.5, order).map(Number);
    const [position, slope] = [halfway(h, 0), halfway(h, 1)];
    const velocity = scale(slope, 1 / h);
    const unscaled = `The tangents are not scaled. Multiply both by the interval, ${h}.`;
    const names = [i, i + 1].map((j) => `$${h}m_${j}$`);
    return {
      question: [
        [
          'A Hermite path passes ',
          indexed('p', points),
          ` at the times ${knots[0]}, ${knots[1]} and ${knots[2]}.`,
        ],
        [
          'Its velocities there are ',
          indexed('m', tangents),
          `. Find its point and its velocity at $t = ${t}$.`,
        ],
      ],
      parts: [
        {
          label: `$Q(${t})$`,
          value: [position],
          mistakes: slips(position, [
            [halfway(1, 0), unscaled],
            [halfway(1 / h, 0), 'You divided the tangents by the interval. Multiply them.'],
            [halfway(0, 0), 'That is the midpoint of the chord. The tangents count too.'],
          ]),
        },
        {
          label: `$Q'(${t})$`,
          value: [velocity],
          mistakes: slips(velocity, [
            [slope, `That is the derivative with respect to $u$. Divide it by the interval, ${h}.`],
            [scale(halfway(1, 1), 1 / h), unscaled],
          ]),
        },
      ],
      solution: [
        [`The time ${t} is in segment ${i}, so $h_${i} = ${h}$ and $u = 1/2$.`],
        [
          'The four data are ',
          symbol('p', i),
          ', ',
          symbol('p', i + 1),
          ', ',
          given(names, data(h).slice(2)),
          '.',
        ],
        [`The weights 1/2, 1/2, 1/8 and −1/8 give $Q(${t})$ = `, point(position), '.'],
        [`Their derivatives −3/2, 3/2, −1/4 and −1/4 give $Q_${i}'(1/2)$ = `, point(slope), '.'],
        [`Divide by ${h}: $Q'(${t})$ = `, point(velocity), '.'],
      ],
    };
  },
});
