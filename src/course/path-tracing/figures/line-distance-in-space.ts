import {
  add,
  distance,
  dot,
  nearestOnLine,
  norm,
  scale,
  subtract,
  unit,
  type Point,
} from 'splinebook/engine';
import {
  defineFigure,
  field,
  note,
  readout,
  row,
  say,
  sayPoint,
  space,
  split,
  table,
  tuple,
  viewFields,
} from 'splinebook/kit';

export default defineFigure({
  title: 'Projecting a point onto a line in space',
  fields: {
    origin: field.point([1, 0, 0], 'The start S of the line.'),
    direction: field.point([4, 4, 2], 'The direction V of the line.'),
    point: field.point([1, 3, 3], 'The point P to measure from.'),
    ...viewFields(40, 20),
  },
  draw({ state, start, set }) {
    const { origin, direction, point } = state;
    const foot = nearestOnLine(origin, direction, point);
    const along = (t: number): Point => add(origin, scale(direction, t));
    const [offset, across] = [subtract(point, origin), subtract(point, foot.point)];

    const around = [start.origin, add(start.origin, start.direction), start.point];
    const view = space({ state, set, around, aspect: 1.2, zoom: 0.95 });
    // Seen along the line, its three points fall together and share one label, and W hides behind d.
    const isEndOn = [along(1), foot.point].every(
      (other) => distance(view.project(origin), view.project(other)) < view.canvas.view.width / 16,
    );
    const apart = (label: string): string | undefined => (isEndOn ? undefined : label);
    if (isEndOn) view.canvas.label(view.project(origin), '$S$, $F$, $V$', {}, 18);
    const ground = Math.min(...around.map((corner) => corner[2]));
    view.floor(ground);
    const posts = [origin, along(1), point].map((top) => [top, top.with(2, ground)]);
    view.strokes(posts, { color: 'muted', width: 'thin', dashed: true });
    for (const [, base] of posts) view.dot(base, { color: 'muted', radius: 2 });
    view.polygon([origin, foot.point, point], { color: 'accent' });
    view.line(along(Math.min(0, foot.t) - 0.25), along(Math.max(1, foot.t) + 0.25), {
      color: 'muted',
      width: 'thin',
    });
    view.arrow(origin, along(1), { link: 2, inset: 9 });
    view.line(origin, point, { color: 'muted', label: apart('$W$') });
    view.line(point, foot.point, { color: 'accent', width: 'thick', label: '$d$' });
    const size = Math.min(foot.distance, norm(direction)) / 7;
    const [side, up] = [direction, across].map((way) => scale(unit(way), size));
    const corner = [side, add(side, up), up].map((step) => add(foot.point, step));
    view.polyline(corner, { color: 'accent', width: 'thin' });
    view.dot(foot.point, { color: 'accent', label: apart('$F$') });
    view.handle({
      id: 'S',
      name: 'S',
      label: apart('$S$'),
      link: 0,
      at: origin,
      move: (at) => set({ origin: at }),
    });
    view.handle({
      id: 'V',
      name: 'V',
      label: apart('$V$'),
      link: 2,
      shape: 'diamond',
      at: along(1),
      reports: direction,
      move: (tip) => set({ direction: subtract(tip, origin) }),
    });
    view.handle({ id: 'P', label: '$P$', link: 1, at: point, move: (at) => set({ point: at }) });

    const sums = table(
      [
        ['$|W|^2$', dot(offset, offset)],
        ['$(W·V)^2/|V|^2$', distance(origin, foot.point) ** 2],
        ['Difference, $d^2$', foot.distance ** 2],
      ],
      { name: 'The squared sides of the triangle', digits: 2, row: (i) => ({ marked: i === 2 }) },
    );
    const remark =
      norm(direction) === 0
        ? '$V$ is zero, so there is no line. The distance is measured to $S$.'
        : 'Handles move parallel to the screen. Turn the view to move one in depth.';
    return {
      body: split(
        view,
        [row(readout('$W$ = ', tuple(offset))), row(readout('$V$ = ', tuple(direction))), sums, note(remark)],
        0.6,
      ),
      description: `The point ${sayPoint(point)} projects to ${sayPoint(foot.point)}, at distance ${say(foot.distance)}.`,
    };
  },
});
