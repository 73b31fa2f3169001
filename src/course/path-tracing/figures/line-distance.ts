import {
  add,
  distance,
  nearestOnLine,
  norm,
  scale,
  subtract,
  unit,
  type Extent,
  type Point,
} from 'splinebook/engine';
import {
  defineFigure,
  field,
  graph,
  note,
  plane,
  readout,
  row,
  say,
  sayPoint,
  split,
  tuple,
  value,
} from 'splinebook/kit';

const EXTENT = field.choice<Extent>(
  'line',
  { line: 'Line', ray: 'Ray', segment: 'Segment' },
  'Which values of t are allowed: all, those from 0 up, or those from 0 to 1.',
);

/** The range of t to draw, when `far` is enough to leave the picture. */
const drawnRange = (extent: Extent, far: number): [number, number] => [
  extent === 'line' ? -far : 0,
  extent === 'segment' ? 1 : far,
];

/** Why the nearest point is where it is, given the best t before and after clamping. */
function footInWords(length: number, free: number, clamped: number): string {
  if (length === 0) return '$V$ is zero, so there is no line. The distance is measured to $S$.';
  if (free < clamped) return '$P$ is behind the start, so $t$ is clamped to 0 and $F$ is $S$.';
  if (free > clamped) return '$P$ is past the end, so $t$ is clamped to 1 and $F$ is the tip.';
  return 'Nothing is clamped: $F$ is the projection of $P$ onto the line.';
}

export default defineFigure({
  title: 'The distance to a line, a ray or a segment',
  fields: {
    origin: field.point([1, 1], 'The start S of the line.'),
    direction: field.point([4, 2], 'The direction V of the line.'),
    point: field.point([2, 4], 'The point P to measure from.'),
    extent: EXTENT,
    numbers: field.toggle(true, 'Shows t, d and F as numbers, and says whether t is clamped.'),
  },
  draw({ state, start, set, ui }) {
    const { origin, direction, point, extent } = state;
    const along = (t: number): Point => add(origin, scale(direction, t));
    const free = nearestOnLine(origin, direction, point);
    const foot = nearestOnLine(origin, direction, point, extent);

    const around = [start.origin, add(start.origin, start.direction), start.point];
    const picture = plane({ around, margin: 0.42, aspect: 1.4, grid: 'numbered' });
    const far = (2 * picture.view.width) / (norm(direction) || 1);
    const [from, to] = drawnRange(extent, far);
    picture.line(along(-far), along(far), { color: 'muted', width: 'thin', dashed: true });
    picture.line(along(from), along(to), { color: 'muted' });
    picture.line(origin, point, { color: 'muted', width: 'thin', label: '$W$' });
    picture.line(point, foot.point, { color: 'accent', width: 'thick', label: '$d$' });
    const size = picture.view.width / 30;
    if (free.t === foot.t && foot.distance > size) {
      const [side, up] = [direction, subtract(point, foot.point)].map((way) => scale(unit(way), size));
      const corner = [side, add(side, up), up].map((offset) => add(foot.point, offset));
      picture.polyline(corner, { color: 'accent', width: 'thin' });
    }
    picture.dot(foot.point, { color: 'accent' });
    // A clamped foot lies under a handle, whose own label needs the room above.
    if (free.t === foot.t) picture.label(foot.point, `$F$: $t$ = ${say(foot.t)}`, { color: 'accent' }, 8);
    else picture.label(foot.point, '$F$', { color: 'accent', side: 'below' }, 14);
    const snap = 0.25;
    picture.handle({ id: 'S', label: '$S$', link: 0, at: origin, snap, move: (at) => set({ origin: at }) });
    picture.vector({
      id: 'V',
      label: '$V$',
      link: 2,
      from: origin,
      vector: direction,
      snap,
      move: (vector) => set({ direction: vector }),
    });
    picture.handle({ id: 'P', label: '$P$', link: 1, at: point, snap, move: (at) => set({ point: at }) });

    const squared = (t: number): number => distance(point, along(t)) ** 2;
    const plot = graph({
      title: 'Squared distance $f(t)$; allowed $t$ shaded',
      x: [Math.min(-1, Math.floor(free.t)), Math.max(2, Math.ceil(free.t))],
      y: [0, picture.view.height ** 2],
      height: 130,
    });
    const [left, right] = drawnRange(extent, Infinity);
    plot.band(Math.max(left, plot.view.x[0]), Math.min(right, plot.view.x[1]), { color: 'accent' });
    plot.trace(squared);
    plot.dot([free.t, squared(free.t)], { hollow: true });
    plot.dot([foot.t, squared(foot.t)], { color: 'accent', radius: 5 });

    const reason = footInWords(norm(direction), free.t, foot.t);
    return {
      body: split(
        [picture, row(ui.choice('extent', 'Extent'))],
        [
          plot,
          state.numbers && [
            row(readout('$t$ = ', value(foot.t)), readout('$d$ = ', value(foot.distance))),
            row(readout('$F$ = ', tuple(foot.point))),
            note(reason),
          ],
        ],
      ),
      description: `The nearest point of the ${extent} is ${sayPoint(foot.point)}, at distance ${say(foot.distance)}. ${reason}`,
    };
  },
});
