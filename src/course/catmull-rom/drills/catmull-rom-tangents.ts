import { defineDrill, indexed, point, type Blank } from 'splinebook/drill';
import { add, catmullRom, exactMatrix, scale, subtract, type Point } from 'splinebook/engine';
import { symbol } from 'splinebook/kit';

/** Tangents here are whole numbers of halves, so rounding removes only the float's own error. */
const halves = (vector: Point): number[] => vector.map((value) => Math.round(2 * value) / 2);

export default defineDrill({
  title: 'Catmull-Rom tangents',
  order: 5,
  make(dice) {
    const points = dice.path(5);
    const closed = dice.pick([false, true]);
    const asked = [dice.between(1, 3), dice.pick([0, 4])].sort();
    const tangent = (i: number, isLoop: boolean): number[] =>
      halves(catmullRom(points, { closed: isLoop }).derivative(i));
    const neighbour = (i: number): number => (closed ? (i + 5) % 5 : Math.min(Math.max(i, 0), 4));
    const parts = asked.map((i): Blank => ({
      label: symbol('m', i),
      value: exactMatrix([tangent(i, closed)]),
      mistakes: [
        [
          exactMatrix([tangent(i, !closed)]),
          closed
            ? 'This is a loop, so the indices wrap round.'
            : 'This curve is open, so the end point is repeated.',
        ],
        [
          exactMatrix([scale(subtract(points[neighbour(i + 1)], points[i]), 1 / 2)]),
          'Use the chord between the two neighbours, not the one from the point itself.',
        ],
        [
          exactMatrix([scale(add(points[neighbour(i + 1)], points[neighbour(i - 1)]), 1 / 2)]),
          'That is the midpoint of the neighbours. Subtract them.',
        ],
      ],
    }));
    return {
      question: [
        [
          `${closed ? 'A closed' : 'An open'} Catmull-Rom spline passes through `,
          indexed('p', points),
          '. Find these two tangents.',
        ],
      ],
      parts,
      solution: [
        `Each tangent is half the chord between the point’s neighbours. ${closed ? 'In a loop the indices wrap round.' : 'An open end is its own missing neighbour.'}`,
        ...asked.map((i) => {
          const [after, before] = [neighbour(i + 1), neighbour(i - 1)];
          return [
            `$m_${i} = (p_${after} - p_${before})/2$ = (`,
            point(points[after]),
            ' − ',
            point(points[before]),
            ')/2 = ',
            point(tangent(i, closed)),
            '.',
          ];
        }),
      ],
    };
  },
});
