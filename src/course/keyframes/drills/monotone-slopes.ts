import { defineDrill, type Blank } from 'splinebook/drill';
import { exact, monotoneSpline, type Fraction } from 'splinebook/engine';
import { say, symbol, value, type Content } from 'splinebook/kit';

export default defineDrill({
  title: 'Monotone slopes',
  order: 170,
  make(dice) {
    // Two segments run the same way, at different slopes and for different times. The third turns back or holds.
    const way = dice.pick([-1, 1]);
    const twoOf = (list: number[]): number[] => {
      const one = dice.pick(list);
      return [one, dice.pick(list.filter((other) => other !== one))];
    };
    const h = [...twoOf([1, 2, 3]), dice.between(1, 3)];
    const delta = [...twoOf([1, 2, 3, 4]), -dice.between(0, 2)].map((slope) => way * slope + 0);
    if (dice.pick([false, true])) for (const list of [h, delta]) list.reverse();
    const [times, values] = [[0], [dice.between(0, 5)]];
    h.forEach((interval, i) => {
      times.push(times[i] + interval);
      values.push(values[i] + interval * delta[i]);
    });

    const curve = monotoneSpline(
      values.map((p) => [p]),
      { knots: times },
    );
    // The slopes are short fractions, so this removes only the float's own error.
    const slope = (i: number): Fraction =>
      exact(Number(curve.derivative(times[i])[0].toFixed(12))).simplify(1e-9);
    const runsOn = (i: number): boolean => delta[i - 1] * delta[i] > 0;
    const weight = (i: number): Fraction => exact(h[i - 1] + 2 * h[i]).div(3 * (h[i - 1] + h[i]));
    const harmonic = (i: number, w: Fraction): Fraction =>
      w
        .div(delta[i - 1])
        .add(exact(1).sub(w).div(delta[i]))
        .inverse();

    const parts = [1, 2].map((i): Blank => {
      const average = exact(delta[i - 1] + delta[i]).div(2);
      return {
        label: symbol('m', i),
        value: slope(i),
        mistakes: runsOn(i)
          ? [
              [average, 'That is the plain average. Mix the reciprocals of the two slopes.'],
              [slope(i).inverse(), 'That is the reciprocal of the slope. Turn it over.'],
              [harmonic(i, exact(0.5)), 'The two intervals differ, so the weights are not equal.'],
              [
                harmonic(i, exact(1).sub(weight(i))),
                'The weights are swapped: $w$ goes with the segment before the key.',
              ],
            ]
          : [[average, 'Look at the two average slopes. Is this key a peak, a dip or the edge of a hold?']],
      };
    });
    const working = (i: number): Content =>
      runsOn(i)
        ? [
            `At key ${i} both have the same sign. There $w$ = `,
            value(weight(i)),
            `, so $1/m_${i} = w/δ_${i - 1} + (1 − w)/δ_${i}$ = `,
            value(slope(i).inverse()),
            ` and $m_${i}$ = `,
            value(slope(i)),
            '.',
          ]
        : `At key ${i} ${delta[i - 1] * delta[i] === 0 ? 'one of them is zero' : 'they differ in sign'}, so $m_${i}$ = 0.`;
    const listed = (numbers: number[]): string => numbers.map((number) => say(number)).join(', ');
    return {
      question: [
        `Keys 0 to 3 have the values ${listed(values)} at the times ${listed(times)}. Find the two inner slopes of the monotone spline.`,
      ],
      parts,
      solution: [
        `The intervals are ${listed(h)}, and the average slopes are ${listed(delta)}.`,
        working(1),
        working(2),
      ],
    };
  },
});
