import { range } from 'd3-array';
import { bezier, bezierDerivative, bounds, hermite, type Point } from 'splinebook/engine';
import {
  clamp,
  defineFigure,
  field,
  panels,
  plane,
  row,
  say,
  stage,
  verdict,
  type Plane,
} from 'splinebook/kit';
import { KEY_COLOR, SLOPE_COLOR } from './_editor.ts';

const MOST = 5;
const RATIO = { min: 0, max: MOST, step: 0.25 };

// prettier-ignore
const SQUARE = [[0, 0], [3, 0], [3, 3], [0, 3], [0, 0]];

/** Where α + β − 3 ≤ √(αβ): the origin, and an arc of an ellipse about (2, 2) from (3, 0) round to (0, 3). */
const SAFE = [
  [0, 0],
  ...range(-12, 37).map((i) => [0, 24].map((lag) => 2 + 2 * Math.cos(((i - lag) * Math.PI) / 36))),
];

function ratioMap(ratios: Point, showsSafe: boolean, move: (to: number[]) => void): Plane {
  const view = [-1.1, MOST + 0.5] as const;
  const map = plane({ x: view, y: view, grid: 'none', title: 'Its two slopes' });
  for (const axis of [0, 1]) {
    const along = (length: number): Point => [0, 0].with(axis, length);
    const side = axis === 0 ? 'below' : 'left';
    map.strokes([[along(0), along(MOST)]], { color: 'muted', width: 'thin' });
    for (const tick of range(1, MOST)) map.label(along(tick), `${tick}`, { color: 'muted', side }, 5);
    map.label(along(MOST), axis === 0 ? '$α$' : '$β$', { side }, 5);
  }
  map.polygon(showsSafe ? SAFE : [], { color: 'accent' });
  map.strokes(showsSafe ? [SQUARE] : [], { color: 'accent', dashed: true });
  map.handle({
    id: 'R',
    name: 'both slopes',
    at: ratios,
    shape: 'square',
    color: SLOPE_COLOR,
    snap: 0.25,
    move,
  });
  return map;
}

export default defineFigure({
  title: 'The slopes that keep a segment monotone',
  fields: {
    alpha: field.number(1.5, RATIO, 'The slope at the start, over the average slope.'),
    beta: field.number(0.5, RATIO, 'The slope at the end, over the average slope.'),
    safe: field.toggle(false, 'Shades every pair of slopes that gives a monotone segment.'),
  },
  draw({ state: { alpha, beta, safe }, set, ui }) {
    const curve = hermite([[0], [1]], [[alpha], [beta]]);
    const [least] = bounds(bezier(bezierDerivative(curve.controlPoints(0)))).min;
    const turnsBack = least < -1e-9;

    const picture = plane({ x: [-0.2, 1.2], y: [-0.2, 1.2], grid: 'none', title: 'The segment' });
    const points = range(61).map((i) => [i / 60, curve.at(i / 60)[0]]);
    const falling = points.filter(([u]) => curve.derivative(u)[0] < -1e-9);
    picture.strokes([SQUARE.map(([x, y]) => [x / 3, y / 3]), [points[0], points[60]]], {
      color: 'faint',
      width: 'thin',
    });
    picture.strokes([falling], { color: 'bad', width: 'wide' });
    picture.polyline(points, { width: 'thick' });
    [alpha, beta].forEach((slope, end) => {
      const run = (end ? -0.35 : 0.35) / Math.hypot(1, slope);
      const tip = [end + run, end + run * slope];
      picture.line([end, end], tip, { color: SLOPE_COLOR });
      picture.dot([end, end], { color: KEY_COLOR, radius: 5 });
      picture.label([end, end], end ? '$β$' : '$α$', { color: SLOPE_COLOR, side: end ? 'right' : 'left' });
    });

    const map = ratioMap([alpha, beta], safe, ([x, y]) =>
      set({ alpha: clamp(x, 0, MOST), beta: clamp(y, 0, MOST) }),
    );
    const headline = turnsBack ? 'Turns back' : 'Monotone';
    const reason = `Its least slope is ${say(least, 3)}.`;
    return {
      body: [
        stage(panels([picture, map], { narrow: 2 })),
        verdict(headline, reason, { tone: turnsBack ? 'bad' : 'good', lines: 1 }),
        row(
          ui.slider('alpha', '$α$', { color: SLOPE_COLOR }),
          ui.slider('beta', '$β$', { color: SLOPE_COLOR }),
        ),
        row(ui.toggle('safe', 'Shade the safe pairs')),
      ],
      description: `A segment rises from 0 to 1, with slopes ${say(alpha)} and ${say(beta)} at its ends. ${headline}. ${reason}`,
    };
  },
});
