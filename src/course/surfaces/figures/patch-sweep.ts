import { range } from 'd3-array';
import { bezier, samplePoints, transpose } from 'splinebook/engine';
import {
  defineFigure,
  field,
  readout,
  row,
  say,
  sayPoint,
  split,
  symbol,
  table,
  tinted,
  tuple,
  viewFields,
} from 'splinebook/kit';
import { drawBearings, LINKS } from './_bearings.ts';
import { labelCorners, netView, patchFields } from './_patch.ts';

const TRAIL = 20;

export default defineFigure({
  title: 'A curve swept along four curves',
  fields: {
    ...patchFields,
    ...viewFields(45, 45),
    s: field.number(0.5, { min: 0, max: 1 }, 'How far the moving curve has travelled.'),
    t: field.number(0.5, { min: 0, max: 1 }, 'The parameter of the marked point on the moving curve.'),
    rails: field.choice(
      'rows',
      { rows: 'Rows as rails', columns: 'Columns as rails' },
      'Which way to sweep.',
    ),
    numbers: field.toggle(true, 'Shows the table of the moving control points.'),
  },
  draw(context) {
    const { state, ui } = context;
    const byRows = state.rails === 'rows';
    const [sweep, across] = byRows ? (['s', 't'] as const) : (['t', 's'] as const);
    const rails = (byRows ? state.net : transpose(state.net)).map((points) => bezier(points));
    const riders = rails.map((rail) => rail.at(state[sweep]));
    const moving = bezier(riders);
    const here = moving.at(state[across]);
    const letter = byRows ? 'q' : 'p';

    const view = netView(context);
    const stops = transpose(rails.map((rail) => samplePoints(rail, TRAIL + 1)));
    const trail = range(Math.floor(state[sweep] * TRAIL) + 1).map((k) => samplePoints(bezier(stops[k]), 17));
    view.strokes(trail, { color: 'muted', width: 'thin' });
    rails.forEach((rail, i) => view.curve(rail, { link: i }));
    view.polyline(riders, { color: 'muted', width: 'thin', dashed: true });
    view.curve(moving, { width: 'thick' });
    drawBearings(view, state.net);
    labelCorners(view, state.net, ['below', 'right', 'left', 'below']);
    riders.forEach((at, i) => view.dot(at, { link: i, radius: 5, label: symbol(letter, i) }));
    view.dot(here, { radius: 5, hollow: true, label: '$Q$' });

    const numbers = [
      row(ui.play(sweep, 5), ui.slider(sweep, `$${sweep}$`, { link: LINKS[sweep] })),
      ui.slider(across, `$${across}$`, { link: LINKS[across] }),
      state.numbers &&
        table(
          riders.map((at, i) => [tinted({ link: i }, symbol(letter, i, `(${sweep})`)), ...at]),
          { name: 'The moving control points', heads: ['', '$x$', '$y$', '$z$'], digits: 2 },
        ),
      row(readout('$Q(s, t)$ = ', tuple(here))),
    ];
    return {
      body: [row(ui.choice('rails', 'Rails')), split(view, numbers, 0.6)],
      description:
        `At ${sweep} = ${say(state[sweep])} the moving curve has control points ` +
        `${riders.map((at) => sayPoint(at)).join(', ')}. The marked point is ${sayPoint(here)}.`,
    };
  },
});
