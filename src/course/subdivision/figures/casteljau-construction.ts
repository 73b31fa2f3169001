import { deCasteljau, lerp } from 'splinebook/engine';
import {
  BEZIER_LINKS,
  defineFigure,
  field,
  note,
  plane,
  row,
  sayPoint,
  split,
  table,
  tinted,
  tuple,
} from 'splinebook/kit';
import { asBezier } from '../../_shared/splines.ts';
import { drawRounds, nameOf, styleOf } from '../../_shared/lerp-rounds.ts';
import { CASTELJAU_ARCH, FOUR_POINTS } from './_casteljau-arch.ts';

const NOTES = [
  'Four points and three legs. Press Next to lerp along each leg.',
  'Round 1: a lerp along each of the three legs gives $q_0$, $q_1$ and $q_2$.',
  'Round 2: a lerp along each of the two new legs gives $r_0$ and $r_1$.',
  'Round 3: one more lerp, from $r_0$ to $r_1$, lands on the curve.',
];

export default defineFigure({
  title: 'De Casteljau’s construction',
  fields: {
    points: field.points(CASTELJAU_ARCH, {}, FOUR_POINTS),
    t: field.number(0.5, { min: 0, max: 1 }, 'How far along each leg the lerps go.'),
    rounds: field.integer(3, { min: 0, max: 3 }, 'How many rounds of lerps are shown.'),
    velocity: field.toggle(false, 'Whether the last leg is drawn as a third of the velocity.'),
  },
  spline: asBezier,
  draw({ state, start, set, ui }) {
    const { points, t, rounds, velocity } = state;
    const rows = deCasteljau(points, t);

    const picture = plane({ around: start.points, margin: 0.11, aspect: 1.25 });
    drawRounds(picture, points, t, rounds);
    if (velocity && rounds >= 2) {
      const [from, to] = rows[2];
      const { color } = styleOf(2, 0);
      picture.arrow(from, to, { color, width: 'thick', inset: 4 });
      picture.label(lerp(from, to, t < 0.5 ? 0.7 : 0.25), "$Q'(t)$", { color });
      picture.scaleNote(1 / 3);
    }
    picture.points(points, (moved) => set({ points: moved }), {
      letter: 'b',
      links: BEZIER_LINKS,
      snap: 0.25,
    });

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
