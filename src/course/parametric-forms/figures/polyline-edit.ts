import { add, norm, samplePoints, subtract } from 'splinebook/engine';
import { count, defineFigure, field, panels, plane, row } from 'splinebook/kit';
import { flight, WAYPOINTS } from './_flight.ts';

const TALLER = [0.8, 1.4];

export default defineFigure({
  title: 'The same edit, made two ways',
  fields: {
    points: WAYPOINTS,
    steps: field.integer(
      10,
      { min: 2, max: 20 },
      'The segments of the polyline from one waypoint to the next.',
    ),
    shift: field.point(TALLER, 'How far the middle point has been moved.'),
  },
  draw({ state: { points, steps, shift }, start, set, ui }) {
    const middle = Math.floor(points.length / 2);
    const moved = add(points[middle], shift);
    const original = flight(points);
    const stored = samplePoints(original, steps * (points.length - 1) + 1);
    // A close view of the middle point and its neighbours, with room to raise it.
    const around = [
      ...start.points.slice(middle - 1, middle + 2),
      ...[start.shift, TALLER].map((by) => add(start.points[Math.floor(start.points.length / 2)], by)),
    ];

    const [polyline, smooth] = [`${stored.length} stored positions`, count(points.length, 'waypoint')].map(
      (title, i) => {
        const picture = plane({ around, margin: 0.3, aspect: 1, title });
        picture.curve(original, { color: 'muted', width: 'thin', dashed: true });
        picture.handle({
          id: ['Corner', 'Waypoint'][i],
          link: middle,
          at: moved,
          snap: 0.1,
          move: (to) => set({ shift: subtract(to, points[middle]) }),
        });
        return picture;
      },
    );
    const corners = stored.with(steps * middle, moved);
    polyline.polyline(corners);
    for (const corner of corners) polyline.dot(corner, { radius: 2.5 });
    smooth.curve(flight(points.with(middle, moved)));
    for (const point of points) if (point !== points[middle]) smooth.dot(point);

    const sentence =
      norm(shift) < 1e-9
        ? 'Nothing has moved, and the two paths look much the same.'
        : `One stored position moves and the other ${stored.length - 1} stay put. One waypoint moves and the curve follows.`;
    return {
      body: [
        panels([polyline, smooth], { narrow: 2 }),
        row(ui.slider('steps', 'Segments', { shown: String(stored.length - 1) })),
      ],
      description: `A flight as a polyline and as a smooth curve. ${sentence}`,
    };
  },
});
