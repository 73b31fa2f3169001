import { bezier, deCasteljau } from '../../engine/index.ts';
import {
  defineFigure,
  field,
  note,
  plane,
  row,
  sayPoint,
  split,
  symbol,
  table,
  tinted,
  tuple,
  type Style,
} from '../../kit/index.ts';
import { asBezier } from '../_splines.ts';
import { CASTELJAU_ARCH, FOUR_POINTS } from './_casteljau-arch.ts';

const NOTES = [
  'Four points and three legs. Press Next to go the same share $t$ along each leg.',
  'Round 1: a lerp along each of the three legs gives $q_0$, $q_1$ and $q_2$.',
  'Round 2: a lerp along each of the two new legs gives $r_0$ and $r_1$.',
  'Round 3: one more lerp, from $r_0$ to $r_1$, lands on the curve.',
];

const nameOf = (round: number, i: number): string => (round === 3 ? '$Q(t)$' : symbol('bqr'[round], i));
const styleOf = (round: number, i: number): Style =>
  round === 0
    ? { link: i }
    : { group: `round-${round}-${i}`, color: (['muted', 'accent', 'ink'] as const)[round - 1] };

export default defineFigure({
  title: 'De Casteljau’s construction',
  fields: {
    points: field.points(CASTELJAU_ARCH, {}, FOUR_POINTS),
    t: field.number(0.5, { min: 0, max: 1 }, 'How far along each leg the lerps go.'),
    rounds: field.integer(3, { min: 0, max: 3 }, 'How many rounds of lerps are shown.'),
  },
  spline: asBezier,
  draw({ state, start, set, ui }) {
    const { points, t, rounds } = state;
    const rows = deCasteljau(points, t);
    const curve = bezier(points);

    const picture = plane({ around: start.points, margin: 0.11, aspect: 1.25 });
    picture.curve(curve, { color: 'muted', width: 'thin' });
    if (rounds === 3) picture.curve(curve, { from: 0, to: t });
    picture.cage(points);
    // Near either end the new points crowd round a handle, and leave no room for their names.
    const hasRoom = t >= 0.2 && t <= 0.8;
    for (let round = 1; round <= rounds; round++) {
      if (round < 3) picture.polyline(rows[round], { color: styleOf(round, 0).color });
      rows[round].forEach((point, i) =>
        picture.dot(point, {
          ...styleOf(round, i),
          hollow: round === 1,
          radius: round === 3 ? 6 : 4,
          label: hasRoom || round === 3 ? nameOf(round, i) : undefined,
        }),
      );
    }
    picture.points(points, (moved) => set({ points: moved }), { letter: 'b', snap: 0.25 });

    const found = rows
      .slice(1)
      .flatMap((made, before) =>
        made.map((point, i) => [
          tinted(styleOf(before + 1, i), nameOf(before + 1, i)),
          [i, i + 1].map((j) => [j > i && ' to ', tinted(styleOf(before, j), nameOf(before, j))]),
          before < rounds ? tuple(point) : '?',
        ]),
      );
    return {
      body: split(
        [picture, row(ui.play('t', 6), ui.slider('t', '$t$'))],
        [
          ui.stepper('rounds', 3, `Round ${rounds} of 3`),
          note(NOTES[rounds]),
          table(found, { name: 'The six lerps', heads: ['Point', 'Lerp from', 'Position'] }),
        ],
        0.58,
      ),
      description: `After ${rounds} of 3 rounds of lerps, what is left is ${rows[rounds].map((point) => sayPoint(point)).join(', ')}.`,
    };
  },
});
