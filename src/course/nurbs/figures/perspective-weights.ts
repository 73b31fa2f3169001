import { range } from 'd3-array';
import {
  bspline,
  clampedKnots,
  distance,
  fromHomogeneous,
  samplePoints,
  type Point,
} from 'splinebook/engine';
import {
  defineFigure,
  field,
  legend,
  panels,
  plane,
  readout,
  row,
  say,
  symbol,
  tinted,
  value,
  verdict,
} from 'splinebook/kit';

/** The camera is this far above the ground, and sees nothing nearer than NEAREST. */
const [HEIGHT, NEAREST] = [2, 1];
const SAMPLES = 65;
const ASPECT = 0.8;

/** The ground point (x, z) is (x, −HEIGHT, z) from the camera, which divides by the depth z. */
const photograph = ([x, z]: Point): Point => fromHomogeneous([x, -HEIGHT, z]);

export default defineFigure({
  title: 'Project the points, or project the curve?',
  fields: {
    points: field.points(
      [
        [-1.25, 1.25],
        [-2, 6.5],
        [3, 3.5],
        [1.25, 1.25],
      ],
      { min: 4, max: 8 },
      'The control points on the ground, as [x, depth].',
    ),
    weighted: field.toggle(false, 'Whether each projected point takes its depth as its weight.'),
  },
  check: ({ points }) =>
    points.some(([, z]) => z < NEAREST) ? `points must have a depth of at least ${NEAREST}.` : undefined,
  draw({ state: { points, weighted }, start, set, ui }) {
    const knots = clampedKnots(points.length);
    const road = bspline(points, { knots });
    const truth = samplePoints(road, SAMPLES).map(photograph);
    const projected = points.map(photograph);
    const weights = points.map(([, z]) => (weighted ? z : 1));
    const shortcut = bspline(projected, { knots, weights });
    const gap = Math.max(...samplePoints(shortcut, SAMPLES).map((point, i) => distance(point, truth[i])));

    const map = plane({
      title: 'From above',
      around: [...start.points, [0, 0]],
      margin: 0.22,
      aspect: ASPECT,
    });
    map.cage(points);
    map.curve(road);
    map.pointer([0, 0], [0, 1], { color: 'muted', label: 'camera', side: 'below' });
    map.points(points, (moved) => set({ points: moved.map(([x, z]) => [x, Math.max(z, NEAREST)]) }), {
      snap: 0.25,
    });

    const photo = plane({
      title: 'From the camera',
      around: [...start.points.map(photograph), [0, 0]],
      margin: 0.22,
      aspect: ASPECT,
      grid: 'none',
    });
    const [near, far] = [NEAREST / 2, 1000];
    const ground = [
      ...range(-8, 9).map((x) => [
        [x, near],
        [x, far],
      ]),
      ...range(1, 11).map((z) => [
        [-10 * z, z],
        [10 * z, z],
      ]),
    ];
    photo.strokes(
      ground.map((line) => line.map(photograph)),
      { color: 'faint', width: 'thin' },
    );
    photo.line([photo.view.x[0], 0], [photo.view.x[1], 0], { color: 'muted', width: 'thin' });
    photo.cage(projected);
    photo.polyline(truth, { color: 'ink', width: 'wide' });
    photo.curve(shortcut, { color: gap < 1e-9 ? 'good' : 'bad' });
    projected.forEach((point, i) => photo.dot(point, { link: i, radius: 5, label: symbol('p', i) }));

    const outcome =
      gap < 1e-9
        ? verdict('Same curve', 'They agree at every $t$.', { tone: 'good', lines: 1 })
        : verdict('Different', ['Up to ', value(gap), ' apart at equal $t$.'], { tone: 'bad', lines: 1 });
    return {
      body: [
        panels([map, photo], { narrow: 2 }),
        legend(
          ['projected curve', { color: 'ink', width: 'wide' }],
          ['curve of the projected points', { color: gap < 1e-9 ? 'good' : 'bad' }],
        ),
        row(
          ui.toggle('weighted', 'Use depths as weights'),
          readout(
            'Weights:',
            weights.map((weight, i) => [' ', tinted({ link: i }, value(weight))]),
          ),
        ),
        outcome,
      ],
      description: `With weights ${weights.map((weight) => say(weight)).join(', ')}, the curve of the projected points is up to ${say(gap)} from the projected curve.`,
    };
  },
});
