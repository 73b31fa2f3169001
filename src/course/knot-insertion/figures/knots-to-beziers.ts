import { bspline, clampedKnots, insertKnot } from 'splinebook/engine';
import { button, count, defineFigure, field, note, plane, row, sayPoint, split } from 'splinebook/kit';
import { asOpenCubic, sayKnots, type OpenCubic } from './_open-cubic.ts';

const POINTS = [
  [1.5, 0],
  [0, 6.5],
  [6, 6.5],
  [4, 0],
  [10, 0],
  [9, 6.5],
];
const KNOTS = clampedKnots(POINTS.length);
const INNER = [1, 2];

function refined(points: OpenCubic['points'], copies: readonly number[]): OpenCubic {
  return INNER.flatMap((knot, i) => Array<number>(copies[i] - 1).fill(knot)).reduce<OpenCubic>(
    (spline, knot) => insertKnot(spline.points, spline.knots, knot),
    { points, knots: KNOTS },
  );
}

export default defineFigure({
  title: 'From a B-spline to Bézier curves',
  fields: {
    points: field.points(POINTS, {}, 'The six control points, on the knots 0, 0, 0, 0, 1, 2, 3, 3, 3, 3.'),
    copies: field.list(
      [1, 1],
      field.integer(1, { min: 1, max: 3 }, 'A multiplicity.'),
      {},
      'How many copies there are of the knots 1 and 2, after insertion.',
    ),
  },
  spline: ({ points, copies }) => asOpenCubic(refined(points, copies)),
  draw({ state, start, set }) {
    const { copies } = state;
    const { points, knots } = refined(state.points, copies);
    const curve = bspline(points, { knots });
    const tags = points.map((_, i) => knots.slice(i + 1, i + 4).join(''));
    // The segment from a to a + 1 is in Bézier form once the tags aaa and bbb are both there.
    const finished = [0, 1, 2].filter((a) => [a, a + 1].every((end) => tags.includes(String(end).repeat(3))));
    const oldTags = state.points.map((_, i) => KNOTS.slice(i + 1, i + 4).join(''));

    const picture = plane({ around: start.points, margin: 0.12, aspect: 1.35, grid: 'none' });
    for (const a of finished) picture.hull(curve.controlPoints(a), { color: 5 });
    picture.cage(state.points);
    picture.polyline(points, { color: 5 });
    picture.curve(curve);
    for (const knot of INNER) picture.dot(curve.at(knot), { hollow: true });
    points.forEach((point, i) => {
      if (!oldTags.includes(tags[i])) picture.dot(point, { color: 5, radius: 5, label: tags[i] });
    });
    state.points.forEach((at, i) => {
      const isKept = tags.includes(oldTags[i]);
      picture.handle({
        id: `P${i}`,
        name: `p${i}`,
        label: isKept ? oldTags[i] : undefined,
        color: isKept ? 5 : 'muted',
        at,
        move: (to) => set({ points: state.points.with(i, to) }),
      });
    });

    const buttons = INNER.map((knot, i) =>
      button(`Insert ${knot}`, () => set({ copies: copies.with(i, copies[i] + 1) }), {
        disabled: copies[i] === 3,
      }),
    );
    const tally = `${points.length} control points, ${count(finished.length, 'Bézier segment')}.`;
    return {
      body: split(
        picture,
        [row(...buttons), note(`Knots: ${sayKnots(knots)}`, { lines: 1 }), note(tally, { lines: 1 })],
        0.62,
      ),
      description: `${tally} ${points.map((point, i) => `Tag ${[...tags[i]].join(' ')} is at ${sayPoint(point)}.`).join(' ')}`,
    };
  },
});
