import {
  add,
  catmullRom,
  exactPoint,
  norm,
  segmentIndices,
  type Fraction,
  type Point,
} from 'splinebook/engine';
import {
  defineFigure,
  field,
  note,
  plane,
  row,
  sayPoint,
  split,
  symbol,
  table,
  tinted,
  tuple,
} from 'splinebook/kit';
import { asCatmullRom } from '../../_shared/splines.ts';
import { FIVE_POINTS } from '../../_shared/five-points.ts';

const COUNT = { min: 2, max: 8 };

/** The velocity at the start of each segment, and at the end of the last. */
function exactTangents(points: readonly Point[]): Fraction[][] {
  const segments = segmentIndices(points.length).map((indices) => indices.map((i) => points[i]));
  return [
    ...segments.map((controls) => exactPoint(controls, 'catmull-rom', 0, 1)),
    exactPoint(segments[segments.length - 1], 'catmull-rom', 1, 1),
  ];
}

export default defineFigure({
  title: 'A tangent from the neighbours’ chord',
  exact: true,
  fields: {
    points: field.points(FIVE_POINTS, COUNT, 'The points to pass through.'),
    chosen: field.integer(
      2,
      { min: 0, max: COUNT.max - 1 },
      'The index of the point whose tangent is shown.',
    ),
    numbers: field.toggle(true, 'Shows the table of all the tangents, and the rule in words.'),
  },
  check: ({ points, chosen }) =>
    chosen < points.length ? undefined : `chosen must be less than the number of points, ${points.length}.`,
  spline: asCatmullRom,
  draw({ state: { points, chosen, numbers }, start, set, ui }) {
    const curve = catmullRom(points);
    const tangents = exactTangents(points);
    const last = points.length - 1;
    const neighbours = (i: number): number[] => [Math.max(i - 1, 0), Math.min(i + 1, last)];
    const [before, after] = neighbours(chosen);
    const tangent = curve.derivative(chosen);

    const atStart = catmullRom(start.points);
    const around = start.points.flatMap((point, i) => [point, add(point, atStart.derivative(i))]);
    const picture = plane({ around, margin: 0.11, aspect: 1.5, grid: 'numbered' });
    picture.curve(curve, { color: 'muted' });
    picture.line(points[before], points[after], { link: chosen, dashed: true });
    picture.arrow(points[chosen], add(points[chosen], tangent), {
      link: chosen,
      width: 'thick',
      label: symbol('m', chosen),
    });
    picture.points(points, (moved) => set({ points: moved }), { snap: 0.25 });

    const rows = tangents.map((vector, i) => [
      tinted({ link: i }, symbol('m', i)),
      `$(p_{${neighbours(i)[1]}} - p_{${neighbours(i)[0]}})/2$`,
      tuple(vector),
    ]);
    const sentence =
      norm(tangent) < 1e-9
        ? 'The chord has no length, so the tangent is zero and the motion stops for an instant.'
        : chosen === 0 || chosen === last
          ? 'An end point stands in for its own missing neighbour.'
          : 'The arrow is parallel to the dashed chord, and half as long.';
    return {
      body: split(
        picture,
        [
          row(
            ui.slider('chosen', 'Point', { max: last, shown: symbol('p', chosen) }),
            ui.toggle('numbers', 'Numbers'),
          ),
          numbers &&
            table(rows, { name: 'The tangents', tall: true, row: (i) => ({ marked: i === chosen }) }),
          numbers && note(sentence),
        ],
        0.6,
      ),
      description: `The tangent at p${chosen} is ${sayPoint(tangents[chosen])}, half the chord from p${before} to p${after}. ${sentence}`,
    };
  },
});
