import { bspline, deBoor, exactMatrix, type Fraction } from 'splinebook/engine';
import {
  clamp,
  defineFigure,
  field,
  h,
  plane,
  say,
  sayPoint,
  slider,
  split,
  tinted,
  tuple,
  type Part,
} from 'splinebook/kit';
import { exactRounds } from '../_exact-rounds.ts';
import { asOpenCubic, checkCubic, cubicFields, HOOK } from './_open-cubic.ts';
import { nameOf, rulers, styleOf } from './_rulers.ts';

const STACKED = 'flex:0 0 25%;display:grid';
const BESIDE = 'min-width:25%;min-height:2.3em;padding:0 0.5em;display:flex;align-items:center;gap:0.3em';

/** Each point stands below the two that made it. Those of rounds still to come are blank. */
function triangle(rows: readonly (readonly (readonly Fraction[])[])[], first: number, rounds: number): Part {
  // The last two rows have room for each name beside its value, which saves height on a phone.
  const cell = (point: readonly Fraction[], round: number, index: number): Part =>
    h(
      'div',
      {
        style: `white-space:nowrap;justify-content:center;text-align:center;${round < 2 ? STACKED : BESIDE}`,
      },
      tinted(styleOf(round, index), nameOf(round, index)),
      round >= 2 && h('span', {}, '='),
      h('span', { style: `min-height:${round === 1 ? 2.2 : 0}em` }, round <= rounds ? tuple(point) : '?'),
    );
  return h(
    'div',
    {
      role: 'group',
      'aria-label': 'De Boor’s triangle',
      style: 'font-size:max(0.9em,var(--least-text,12px));line-height:1.3',
    },
    rows.map((points, round) =>
      h(
        'div',
        { style: 'display:flex;justify-content:center' },
        points.map((point, i) => cell(point, round, first + round + i)),
      ),
    ),
  );
}

export default defineFigure({
  title: 'De Boor’s algorithm',
  exact: true,
  fields: {
    ...cubicFields(HOOK, 5),
    t: field.number(
      0.5,
      { min: -1e6, max: 1e6 },
      'Where the curve is evaluated. It is kept inside the domain.',
    ),
    rounds: field.integer(3, { min: 0, max: 3 }, 'How many rounds of lerps are shown.'),
  },
  check: (state) => checkCubic(state),
  spline: asOpenCubic,
  draw({ state, start, set, ui }) {
    const { points, knots, rounds } = state;
    const curve = bspline(points, { knots });
    const [min, max] = curve.domain;
    const t = clamp(state.t, min, max);
    const { first, rows } = deBoor(points, knots, t);
    const cuts = exactRounds(points, knots, t);
    const exactRows = [exactMatrix(rows[0]), ...cuts.map((round) => round.map(({ point }) => point))];

    const picture = plane({ around: start.points, margin: 0.14, aspect: 1.75 });
    picture.cage(points);
    picture.curve(curve, { color: 'muted', width: 'thin' });
    picture.curve(curve, { from: cuts[2][0].from, to: cuts[2][0].to });
    for (let round = 1; round <= rounds; round++) {
      if (round < 3) picture.polyline(rows[round], { color: styleOf(round, 0).color });
      // Only the newest points are named: the rounds close in on one another.
      cuts[round - 1].forEach(({ index }, i) =>
        picture.dot(rows[round][i], {
          ...styleOf(round, index),
          radius: round === 3 ? 6 : 4.5,
          label: round === rounds ? nameOf(round, index) : undefined,
        }),
      );
    }
    picture.points(points, (moved) => set({ points: moved }), { snap: 0.25 });

    return {
      body: split(
        [
          picture,
          slider('$t$', t, (to) => set({ t: to }), { min, max, step: (max - min) / 40 }),
          ui.stepper('rounds', 3, `Round ${rounds} of 3`),
        ],
        [rulers(cuts[rounds - 1] ?? [], rounds, knots, t), triangle(exactRows, first, rounds)],
        0.54,
      ),
      description: `At t = ${say(t)}, after ${rounds} of 3 rounds of lerps, what is left is ${exactRows[rounds].map((point) => sayPoint(point)).join(', ')}.`,
    };
  },
});
