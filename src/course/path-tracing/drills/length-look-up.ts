import { cumsum, range } from 'd3-array';
import { defineDrill } from 'splinebook/drill';
import { exact, lookUpLength } from 'splinebook/engine';
import { say } from 'splinebook/kit';

const STEPS = 4;

const fraction = (number: number): string => say(exact(number));

export default defineDrill({
  title: 'From a distance to a parameter',
  order: 110,
  make(dice) {
    // The wanted chord is a multiple of 4 long, so that a quarter of it is a whole number.
    const i = dice.between(1, STEPS - 1);
    const chords = range(STEPS).map((j) => (j === i ? dice.pick([4, 8]) : dice.between(1, 7)));
    const share = dice.pick([0.25, 0.75]);
    const totals = [0, ...cumsum(chords)];
    const s = totals[i] + share * chords[i];
    const rows = totals.map((total, j) => ({ t: j / STEPS, s: total }));
    const { t } = lookUpLength(rows, s);
    const slips: [number, string][] = [
      [share, 'That is the share $λ$ of the chord. Go that share of the way from $t_i$ to $t_{i+1}$.'],
      [(i + 1 - share) / STEPS, 'The weights are swapped: $λ$ belongs to $t_{i+1}$.'],
      [s / totals[STEPS], 'That is the share of the whole length. Equal steps of $t$ are not equally long.'],
      [rows[i].t, 'That is where the chord starts. The car is part of the way along it.'],
    ];
    return {
      question: [
        `A path is cut into four equal steps of $t$, from 0 to 1. In order, its chords have the lengths ${chords.join(', ')}. Which $t$ does the table give for $s = ${s}$?`,
      ],
      parts: [{ label: '$t$', value: t, mistakes: slips.filter(([wrong]) => wrong !== t) }],
      solution: [
        `The running totals are ${totals.join(', ')}. So $s = ${s}$ lies between ${totals[i]} and ${totals[i + 1]}.`,
        `Its share of that chord is $λ$ = (${s} − ${totals[i]})/${chords[i]} = ${fraction(share)}.`,
        `That share of the way from ${fraction(rows[i].t)} to ${fraction(rows[i + 1].t)} is $t$ = ${fraction(t)}.`,
      ],
    };
  },
});
