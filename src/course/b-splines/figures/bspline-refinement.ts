import { range } from 'd3-array';
import { bspline, distance, refineBspline, type Point } from 'splinebook/engine';
import { count, defineFigure, field, legend, note, plane, row, say, split, table } from 'splinebook/kit';

const ROUNDS = 4;

/** The farthest that a control point is from the join at which its weight peaks. */
function widestGap(points: readonly Point[], closed: boolean): number {
  const curve = bspline(points, { closed });
  return Math.max(
    ...Array.from(curve.breaks, (knot, i) => distance(curve.at(knot), points[(i + 1) % points.length])),
  );
}

export default defineFigure({
  title: 'Refining a B-spline',
  fields: {
    points: field.points(
      [
        [0, 0.75],
        [0.5, 5.5],
        [4, 3],
        [7.5, 6],
        [8, 1],
        [4, -1.75],
      ],
      { min: 4, max: 8 },
      'The control points before any refinement.',
    ),
    rounds: field.integer(1, { min: 0, max: ROUNDS }, 'How many times the polygon has been refined.'),
    closed: field.toggle(true, 'Wraps the points round into a loop.'),
    numbers: field.toggle(true, 'Lists the points and the widest gap in each round.'),
  },
  spline: ({ points, closed }) => ({ family: 'bspline', points, closed, clamped: false }),
  draw({ state: { points, rounds, closed, numbers }, start, set, ui }) {
    const polygons = [points];
    for (const round of range(rounds)) polygons.push(refineBspline(polygons[round], { closed }));
    const latest = polygons[rounds];

    const picture = plane({ around: start.points, margin: 0.1, aspect: 1.25, grid: 'none' });
    picture.cage(polygons[Math.max(0, rounds - 1)], closed);
    picture.curve(bspline(latest, { closed }), { color: 'muted', width: 'wide' });
    picture.polyline(closed ? [...latest, latest[0]] : latest, { color: 'accent' });
    if (rounds > 0)
      latest.forEach((point, i) =>
        picture.dot(point, {
          color: 'accent',
          hollow: i % 2 === 0,
          radius: [4.5, 3.5, 2.5, 1.5][rounds - 1],
        }),
      );
    picture.points(points, (moved) => set({ points: moved }));

    const gaps = polygons.map((polygon) => widestGap(polygon, closed));
    const rows = range(ROUNDS + 1).map((round) =>
      round <= rounds
        ? [String(round), String(polygons[round].length), gaps[round]]
        : [String(round), '·', '·'],
    );
    const sentence =
      rounds === 0
        ? 'The control polygon as you gave it.'
        : 'Hollow dots are midpoints of edges. Solid dots are old corners, pulled in.';
    return {
      body: split(
        [
          picture,
          legend(
            ['Polygon', { color: 'accent' }],
            ['The one before', { color: 'muted', width: 'thin', dashed: true }],
            ['Curve', { color: 'muted', width: 'wide' }],
          ),
        ],
        [
          ui.stepper('rounds', ROUNDS, `Round ${rounds}`),
          numbers &&
            table(rows, {
              name: 'Each round of refinement',
              heads: ['Round', 'Points', 'Widest gap'],
              digits: 3,
              cell: (i) => ({ marked: i === rounds }),
            }),
          note(sentence),
          row(ui.toggle('closed', 'Closed loop'), ui.toggle('numbers', 'Measure the gaps')),
        ],
        0.58,
      ),
      description: `After ${count(rounds, 'round')} there are ${latest.length} control points, each within ${say(gaps[rounds], 3)} of the same curve.`,
    };
  },
});
