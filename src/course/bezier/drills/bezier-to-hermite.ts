import { defineDrill, indexed, point } from 'splinebook/drill';
import { add, convertControls } from 'splinebook/engine';
import { tuple } from 'splinebook/kit';

export default defineDrill({
  title: 'Bézier to Hermite',
  order: 4,
  make(dice) {
    const [first, last] = dice.path(2);
    const points = [first, add(first, dice.vector(3)), add(last, dice.vector(3)), last];
    const data = convertControls(points, 'bezier', 'hermite');
    return {
      question: [
        ['A Bézier curve has ', indexed('b', points), '. Find the end tangents of its Hermite form.'],
      ],
      parts: [
        { label: '$m_0$', value: [data[2]], mistakes: [[[data[3]], 'The ends are swapped: that is $m_1$.']] },
        { label: '$m_1$', value: [data[3]], mistakes: [[[data[2]], 'The ends are swapped: that is $m_0$.']] },
      ],
      solution: [
        ['$m_0 = 3(b_1 - b_0)$ = 3(', point(points[1]), ' − ', point(points[0]), ') = ', tuple(data[2]), '.'],
        ['$m_1 = 3(b_3 - b_2)$ = 3(', point(points[3]), ' − ', point(points[2]), ') = ', tuple(data[3]), '.'],
      ],
    };
  },
});
