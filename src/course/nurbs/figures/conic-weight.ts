import {
  bezier,
  bspline,
  clampedKnots,
  cross,
  distance,
  lerp,
  restOfConic,
  subtract,
  type Point,
} from 'splinebook/engine';
import {
  defineFigure,
  field,
  graph,
  plane,
  readout,
  row,
  say,
  sayPoint,
  split,
  tuple,
  verdict,
} from 'splinebook/kit';

function kindOf(weight: number, isFlat: boolean): [string, string] {
  if (isFlat) return ['Straight', 'The three points are in line, so the conic collapses onto that line.'];
  if (weight < 1) return ['Ellipse', '$W$ is never zero, so the curve closes up.'];
  if (weight > 1) return ['Hyperbola', '$W$ is zero twice, so the curve runs off in two directions.'];
  return ['Parabola', '$W$ is always 1, so this is a plain quadratic.'];
}

/** Without the points that crowd within `gap` of the last one kept. They add bytes, and nothing to see. */
function thinned(line: readonly Point[], gap: number): Point[] {
  const kept = [line[0]];
  for (const point of line) if (distance(point, kept[kept.length - 1]) > gap) kept.push(point);
  return [...kept, line[line.length - 1]];
}

export default defineFigure({
  title: 'One weight, three kinds of conic',
  fields: {
    points: field.points(
      [
        [-2, 0],
        [0, 2],
        [2, 0],
      ],
      {},
      'The three control points.',
    ),
    weight: field.number(0.5, { min: 0.1, max: 4, step: 0.05 }, 'The middle weight. The other two are 1.'),
    whole: field.toggle(true, 'Whether to step back and show the rest of the conic.'),
    denominator: field.toggle(true, 'Whether to plot W, and say what its roots mean.'),
  },
  spline: ({ points, weight }) => ({ family: 'nurbs', points, degree: 2, weights: [1, weight, 1] }),
  draw({ state, start, set, ui }) {
    const { points, weight, whole } = state;
    const weights = [1, weight, 1];
    const arc = bspline(points, { degree: 2, knots: clampedKnots(3, 2), weights });
    const shoulder = arc.at(0.5);
    const [chord, side] = [2, 1].map((i) => [...subtract(points[i], points[0]), 0]);
    const isFlat = Math.abs(cross(chord, side)[2]) <= 1e-9 * distance(points[0], points[2]) ** 2;
    const [kind, reason] = kindOf(weight, isFlat);

    // Leave room behind the chord, for the rest of an ellipse, and beyond the tip, for a second branch.
    const middle = lerp(start.points[0], start.points[2], 0.5);
    const room = [-1.1, 1.6].map((share) => lerp(middle, start.points[1], share));
    const picture = plane({
      title: start.denominator ? undefined : whole ? kind : 'The arc alone',
      around: whole ? [...start.points, ...room] : start.points,
      margin: whole ? 0.06 : 0.12,
      aspect: 1.2,
    });
    if (whole && !isFlat)
      for (const branch of restOfConic(points, weight))
        picture.polyline(thinned(branch, picture.view.width / 50), { color: 'accent', width: 'thin' });
    picture.cage(points, true);
    picture.line(lerp(points[0], points[2], 0.5), points[1], { color: 'muted', width: 'thin' });
    picture.curve(arc);
    picture.dot(lerp(points[0], points[2], 0.5), {
      hollow: true,
      color: 'muted',
      label: 'midpoint',
    });
    picture.dot(shoulder);
    picture.points(points, (moved) => set({ points: moved }), { snap: 0.25 });

    const denominator = bezier(weights.map((w) => [w]));
    const plot = graph({
      title: '$W(t)$, with the arc shaded',
      x: [-1, 2],
      y: [-2, 4],
      xTicks: [-1, 0, 1, 2],
      yTicks: [-2, 0, 2],
      height: 120,
    });
    plot.band(0, 1, { color: 'muted' });
    plot.trace((t) => denominator.at(t)[0], { color: 'accent' }, plot.view.x, 30);

    return {
      body: split(picture, [
        ui.slider('weight', '$w$', { link: 1 }),
        row(ui.toggle('whole', 'Whole conic'), ui.toggle('denominator', 'Plot $W$')),
        state.denominator && [verdict(kind, reason), plot],
        row(readout('$Q(½)$ = ', tuple(shoulder))),
      ]),
      description: `${kind}: with a middle weight of ${say(weight)}, the arc passes through ${sayPoint(shoulder)}.`,
    };
  },
});
