import { bezier, elevateBezier, type Point } from 'splinebook/engine';
import {
  defineFigure,
  field,
  note,
  plane,
  readout,
  row,
  sayPoint,
  split,
  symbol,
  tuple,
} from 'splinebook/kit';
import { LINKS } from './_links.ts';

/** More points than this leave no room for their names. */
const MOST_NAMED = 5;

export default defineFigure({
  title: 'More points, the same curve',
  fields: {
    points: field.points(
      [
        [0, 0],
        [3, 6],
        [6, 0],
      ],
      { min: 2, max: 5 },
      'The control points before the degree is raised.',
    ),
    raised: field.integer(1, { min: 0, max: 30 }, 'How many times the degree is raised.'),
  },
  draw({ state: { points, raised }, start, set, ui }) {
    const polygons: (readonly Point[])[] = [points];
    for (let i = 0; i < raised; i++) polygons.push(elevateBezier(polygons[i]));
    const latest = polygons[raised];
    const degree = latest.length - 1;
    const isNamed = latest.length <= MOST_NAMED;
    const inner = raised > 0 ? latest.slice(1, -1) : [];

    const picture = plane({ around: start.points, margin: 0.14, aspect: 1.25, grid: 'numbered' });
    picture.cage(points);
    if (raised > 1) picture.polyline(polygons[raised - 1], { color: 'muted', width: 'thin' });
    // Drawn from the new points, so the picture itself shows that nothing moves.
    picture.curve(bezier(latest));
    if (raised > 0) picture.polyline(latest, { color: 5 });
    inner.forEach((point, i) =>
      picture.dot(point, {
        color: 5,
        radius: isNamed ? 4.5 : 3,
        label: isNamed ? symbol('c', i + 1) : undefined,
      }),
    );
    picture.points(points, (moved) => set({ points: moved }), { letter: 'b', links: LINKS, snap: 0.25 });

    const summary = `Degree ${degree}, with ${latest.length} control points.`;
    return {
      body: split(picture, [
        row(ui.slider('raised', 'Degree', { shown: String(degree) })),
        note(summary, { lines: 1 }),
        isNamed && row(...inner.map((point, i) => readout(symbol('c', i + 1), ' = ', tuple(point)))),
      ]),
      description: `${summary} The second is ${sayPoint(latest[1])}. The curve is the same at every degree.`,
    };
  },
});
