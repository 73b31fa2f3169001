import { arcLength, bezier, lengthTable, lookUpLength, parameterAtLength } from 'splinebook/engine';
import {
  BEZIER_LINKS,
  defineFigure,
  field,
  graph,
  legend,
  plane,
  row,
  say,
  split,
  stage,
  table,
} from 'splinebook/kit';
import { asBezier } from '../../_shared/splines.ts';

const TABLE = { color: 'accent' } as const;
const GUIDE = { color: 'muted', width: 'thin', dashed: true } as const;

export default defineFigure({
  title: 'From a distance back to a parameter',
  fields: {
    points: field.points(
      [
        [0, 0],
        [0, 1],
        [2, 2],
        [6, -1],
      ],
      {},
      'The control points of a cubic Bézier curve.',
    ),
    chords: field.integer(2, { min: 1, max: 32 }, 'How many chords the table adds up.'),
    share: field.number(
      5 / 7,
      { min: 0, max: 1, step: 1 / 140 },
      'The wanted distance, as a share of the length.',
    ),
    numbers: field.toggle(true, 'Compares the table with the truth, in numbers.'),
  },
  spline: asBezier,
  draw({ state, start, set, ui }) {
    const curve = bezier(state.points);
    const length = arcLength(curve);
    const s = state.share * length;
    const rows = lengthTable(curve, state.chords);
    const [exact, estimate] = [parameterAtLength(curve, s), lookUpLength(rows, s).t];
    const corners = rows.map(({ t }) => curve.at(t));

    const picture = plane({ around: start.points, margin: 0.1, aspect: 2.2, grid: 'numbered' });
    picture.cage(state.points);
    picture.curve(curve);
    picture.polyline(corners, TABLE);
    for (const corner of corners) picture.dot(corner, { ...TABLE, radius: 2.5 });
    picture.dot(curve.at(estimate), { ...TABLE, hollow: true, radius: 7 });
    picture.dot(curve.at(exact));
    picture.points(state.points, (points) => set({ points }), { letter: 'b', links: BEZIER_LINKS });

    const top = 4 * Math.ceil(Math.max(length, 1) / 3.9);
    const plot = graph({ title: 'Arc length $s(t)$', x: [0, 1], y: [0, top], height: 82 });
    plot.trace((t) => arcLength(curve, 0, t), {}, plot.view.x, 40);
    plot.polyline(
      rows.map((entry) => [entry.t, entry.s]),
      TABLE,
    );
    for (const entry of rows) plot.dot([entry.t, entry.s], { ...TABLE, radius: 2.5 });
    plot.line([0, s], [Math.max(exact, estimate), s], GUIDE);
    for (const t of [exact, estimate]) plot.line([t, s], [t, 0], GUIDE);
    plot.dot([estimate, s], { ...TABLE, hollow: true, radius: 7 });
    plot.dot([exact, s]);

    const numbers = table(
      [
        ['True', length, exact, s],
        ['Table', rows[state.chords].s, estimate, arcLength(curve, 0, estimate)],
      ],
      { name: 'The lookup', heads: ['', 'Length', '$t$', '$s(t)$'], digits: 3 },
    );
    return {
      body: split(stage(picture, plot), [
        legend(['● true', {}], ['○ from the table', TABLE]),
        row(ui.slider('share', '$s$', { shown: s.toFixed(2) })),
        row(ui.slider('chords', 'Chords'), ui.toggle('numbers', 'Numbers')),
        state.numbers && numbers,
      ]),
      description: `The distance ${say(s)} is reached at t = ${say(exact, 3)}. The table gives t = ${say(estimate, 3)}.`,
    };
  },
});
