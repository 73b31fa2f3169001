import { defineDrill, point } from 'splinebook/drill';
import { add, exact, reflect, subtract, type Fraction, type Point } from 'splinebook/engine';

/** With these chords and tangents, every vector is a whole number of fifteenths. */
const fifteenths = (vector: Point): Fraction[] => vector.map((x) => exact(Math.round(15 * x)).div(15));

export default defineDrill({
  title: 'Double reflection',
  order: 180,
  make(dice) {
    const shift = dice.between(0, 2);
    const turned = (vector: Point): number[] => vector.map((_, i) => vector[(i + shift) % 3]);
    const [y, z] = [dice.pick([-1, 1]), dice.pick([-1, 1])];
    const chord = turned([dice.between(1, 2), y, z]);
    const from = [dice.between(-2, 3), dice.between(-2, 3), dice.between(0, 3)];
    const [heading, up] = [turned([1, 0, 0]), turned([0, 0, 1])];
    const tangent = turned(dice.pick([true, false]) ? [0, y, 0] : [0, 0, z]);

    const [mirroredHeading, mirroredUp] = [reflect(heading, chord), reflect(up, chord)];
    const mend = subtract(tangent, mirroredHeading);
    const carried = reflect(mirroredUp, mend);
    const shown = (vector: Point): ReturnType<typeof point> => point(fifteenths(vector));
    return {
      question: [
        [
          'At $p_0$ = ',
          point(from),
          ' a frame has $e_0$ = ',
          point(heading),
          ' and $u_0$ = ',
          point(up),
          '.',
        ],
        [
          'Carry it by double reflection to $p_1$ = ',
          point(add(from, chord)),
          ', where $e_1$ = ',
          point(tangent),
          '. Give $e^*$ and $u^*$, after the first mirror, and then $u_1$.',
        ],
      ],
      parts: [
        { label: '$e^*$', value: [fifteenths(mirroredHeading)] },
        { label: '$u^*$', value: [fifteenths(mirroredUp)] },
        {
          label: '$u_1$',
          value: [fifteenths(carried)],
          mistakes: [
            [[fifteenths(mirroredUp)], 'That is $u^*$. Reflect it once more, with $d = e_1 - e^*$.'],
          ],
        },
      ],
      solution: [
        [
          'The first mirror is square to the chord $c$ = ',
          point(chord),
          '. It sends $v$ to $v - 2c(v·c)/(c·c)$.',
        ],
        ['So $e^*$ = ', shown(mirroredHeading), ' and $u^*$ = ', shown(mirroredUp), '.'],
        [
          'The second is square to $d = e_1 - e^*$ = ',
          shown(mend),
          '. It sends $u^*$ to $u_1$ = ',
          shown(carried),
          '.',
        ],
      ],
    };
  },
});
