import { bspline, insertKnot } from 'splinebook/engine';
import {
  clamp,
  defineFigure,
  field,
  note,
  plane,
  readout,
  row,
  say,
  sayPoint,
  slider,
  split,
  tinted,
  tuple,
} from 'splinebook/kit';
import { exactRounds } from '../_exact-rounds.ts';
import { asOpenCubic, checkCubic, cubicFields, HOOK, sayKnots } from './_open-cubic.ts';
import { nameOf, rulers, styleOf } from './_rulers.ts';

export default defineFigure({
  title: 'Inserting one knot',
  exact: true,
  fields: {
    ...cubicFields(HOOK, 5),
    t: field.number(0.5, { min: -1e6, max: 1e6 }, 'The new knot. It is kept inside the domain.'),
    inserted: field.toggle(true, 'Whether the knot has been inserted.'),
  },
  check: (state) => checkCubic(state),
  spline: asOpenCubic,
  draw({ state, start, set, ui }) {
    const { points, knots, inserted } = state;
    const curve = bspline(points, { knots });
    const [min, max] = curve.domain;
    const t = clamp(state.t, min, max);
    const finer = insertKnot(points, knots, t);
    const cuts = inserted ? exactRounds(points, knots, t)[0] : [];
    const shown = inserted ? bspline(finer.points, { knots: finer.knots }) : curve;

    const picture = plane({ around: start.points, margin: 0.11, aspect: 1.45 });
    picture.cage(points);
    if (inserted) {
      picture.curve(curve, { color: 'muted', width: 'wide' });
      picture.polyline(finer.points, { color: styleOf(1, 0).color });
    }
    picture.curve(shown);
    for (const join of shown.breaks.slice(1, -1)) picture.dot(shown.at(join), { hollow: true });
    for (const { index } of cuts)
      picture.dot(finer.points[index], { ...styleOf(1, index), radius: 5, label: nameOf(1, index) });
    picture.points(points, (moved) => set({ points: moved }), { snap: 0.25 });

    const places = cuts.map(({ index, point }) =>
      readout(tinted(styleOf(1, index), nameOf(1, index)), ' = ', tuple(point)),
    );
    return {
      body: split(
        [
          picture,
          ui.toggle('inserted', 'Insert a knot at $t$'),
          slider('$t$', t, (to) => set({ t: to, inserted: true }), { min, max, step: (max - min) / 40 }),
        ],
        inserted
          ? [rulers(cuts, 1, knots, t), row(...places)]
          : note(`Knots: ${sayKnots(knots)}`, { lines: 1 }),
        0.56,
      ),
      description: inserted
        ? `With a knot at ${say(t)}, the same curve has the control points ${finer.points.map((point) => sayPoint(point)).join(', ')}.`
        : `A cubic B-spline with ${points.length} control points and the knots ${sayKnots(knots)}.`,
    };
  },
});
