import {
  add,
  bezier,
  bounds,
  catmullRom,
  cubicSpline,
  norm,
  subtract,
  type Curve,
  type Point,
} from 'splinebook/engine';
import {
  count,
  defineFigure,
  field,
  legend,
  plane,
  row,
  split,
  stage,
  symbol,
  table,
  value,
  type Entry,
  type Plane,
} from 'splinebook/kit';

const WAVE = [
  [0, 0],
  [2, 1],
  [4.5, 1.5],
  [6, 0],
  [8.5, -0.5],
  [10, 1.25],
  [12.5, 1.5],
  [14, 0],
];
const COUNT = { min: 3, max: 10 };

type Spline = (points: readonly Point[]) => Curve;

/** The furthest that each segment moves. Both splines are linear in their points, so the change is a spline too. */
function movements(spline: Spline, points: readonly Point[], moved: number, shift: Point): number[] {
  const change = spline(points.map((_, i) => [i === moved ? norm(shift) : 0]));
  return points.slice(1).map((_, i) => {
    const { min, max } = bounds(bezier(change.controlPoints(i)));
    return Math.max(-min[0], max[0]);
  });
}

const hasMoved = (gap: number): boolean => gap > 1e-12;
const shown = (gap: number): Entry => (hasMoved(gap) ? value(gap, gap < 1e-4 ? 7 : 4) : 'still');

export default defineFigure({
  title: 'Catmull-Rom against the natural spline',
  fields: {
    points: field.points(WAVE, COUNT, 'The points, before one is moved.'),
    moved: field.integer(1, { min: 0, max: COUNT.max - 1 }, 'The index of the point that is moved.'),
    shift: field.point([0, 1], 'How far that point is moved.'),
    combs: field.toggle(true, 'Shows the curvature combs.'),
    numbers: field.toggle(true, 'Shows the table of how far each segment has moved.'),
  },
  check: ({ points, moved }) =>
    moved < points.length ? undefined : `moved must be less than the number of points, ${points.length}.`,
  spline: ({ points, moved, shift }) => ({
    family: 'cubic-spline',
    points: points.with(moved, add(points[moved], shift)),
  }),
  draw({ state: { points, moved, shift, combs, numbers }, start, set, ui }) {
    const here = add(points[moved], shift);
    // The view leaves room above the points, for lifting them.
    const lifted = start.points.map((point) => add(point, [0, 1]));
    const around = [...start.points, ...lifted, add(start.points[start.moved], start.shift)];

    const compare = (id: string, title: string, spline: Spline): [Plane, number[]] => {
      const [before, after] = [spline(points), spline(points.with(moved, here))];
      const picture = plane({ around, margin: 0.06, aspect: 2.95, grid: 'none', title });
      if (combs) picture.comb(after, { size: picture.view.width ** 2 / 260 });
      picture.curve(before, { color: 'muted', dashed: true });
      const gaps = movements(spline, points, moved, shift);
      const [from, to] = [gaps.findIndex(hasMoved), gaps.findLastIndex(hasMoved) + 1];
      if (from >= 0) picture.curve(after, { from, to, color: 'accent', width: 'wide' });
      picture.curve(after);
      // Labels go inside the turn, because the comb is outside it.
      const inside = (i: number): 'above' | 'below' => (after.derivative(i, 2)[1] > 1e-9 ? 'above' : 'below');
      points.forEach((point, i) =>
        picture.dot(point, { link: i, hollow: i === moved, label: symbol('p', i), side: inside(i) }),
      );
      picture.handle({
        id,
        name: `p${moved} of the ${title}`,
        link: moved,
        at: here,
        move: (to) => set({ shift: subtract(to, points[moved]) }),
      });
      return [picture, gaps];
    };
    const [localPicture, local] = compare('C', 'Catmull-Rom spline', catmullRom);
    const [naturalPicture, natural] = compare('N', 'Natural spline', cubicSpline);

    const reach = table(
      natural.map((gap, i) => [[symbol('p', i), ' to ', symbol('p', i + 1)], shown(local[i]), shown(gap)]),
      { name: 'How far each segment has moved', heads: ['Movement', 'Catmull-Rom', 'Natural'] },
    );
    const controls = [
      row(ui.slider('moved', 'Point', { max: points.length - 1, shown: symbol('p', moved) })),
      row(ui.toggle('combs', 'Combs'), ui.toggle('numbers', 'Numbers')),
    ];
    const key = legend(
      ['Before the move', { color: 'muted', dashed: true }],
      ['Has moved', { color: 'accent', width: 'wide' }],
    );
    return {
      body: split(stage(localPicture, naturalPicture), [key, controls, numbers && reach], 0.6),
      description:
        `Moving p${moved} moves ${count(local.filter(hasMoved).length, 'segment')} of the Catmull-Rom spline ` +
        `and ${natural.filter(hasMoved).length} of the natural spline, out of ${natural.length}.`,
    };
  },
});
