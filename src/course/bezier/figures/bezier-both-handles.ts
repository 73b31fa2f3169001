import { add, bezier, convertControls, floatMatrix, lerp, norm, type Point } from 'splinebook/engine';
import {
  BEZIER_LINKS,
  defineFigure,
  field,
  note,
  plane,
  row,
  split,
  symbol,
  table,
  tinted,
  tuple,
} from 'splinebook/kit';
import { DATA_NAMES } from '../../_shared/hermite-data.ts';
import { asBezier } from '../../_shared/splines.ts';
import { bezierPoints, sayControls } from './_bezier-arch.ts';

const asHermite = (points: readonly Point[]): Point[] =>
  floatMatrix(convertControls(points, 'bezier', 'hermite'));

function sayTangents([m0, m1]: readonly Point[]): string {
  if (norm(m0) === 0) return '$b_1$ is on $b_0$, so $m_0$ is zero: the moving point starts from rest.';
  if (norm(m1) === 0) return '$b_2$ is on $b_3$, so $m_1$ is zero: the moving point comes to rest.';
  return 'Each arrow is three times its leg of the polygon. Small dots mark the thirds.';
}

export default defineFigure({
  title: 'One curve, two sets of handles',
  exact: true,
  fields: {
    points: bezierPoints([
      [0, 0],
      [1, 2],
      [4, 2],
      [5, 1],
    ]),
    inner: field.toggle(true, 'Whether the two inner Bézier points are shown.'),
  },
  spline: asBezier,
  draw({ state: { points, inner }, start, set, ui }) {
    const exactData = convertControls(points, 'bezier', 'hermite');
    const data = floatMatrix(exactData);
    const [p0, p1, m0, m1] = asHermite(start.points);

    const around = [...start.points, add(p0, m0), add(p1, m1)];
    const picture = plane({ around, margin: 0.12, aspect: 1.2 });
    if (inner) picture.cage(points);
    picture.curve(bezier(points));
    for (const end of [0, 1]) {
      const [from, vector] = [data[end], data[2 + end]];
      const link = 2 + end;
      for (const share of inner ? [1 / 3, 2 / 3] : [])
        picture.dot(lerp(from, add(from, vector), share), { link, radius: 3 });
      picture.vector({
        id: `M${end}`,
        label: DATA_NAMES[link],
        link,
        from,
        vector,
        snap: 0.25,
        move: (to) =>
          set({ points: floatMatrix(convertControls(data.with(2 + end, to), 'hermite', 'bezier')) }),
      });
    }
    const isShown = (i: number): boolean => inner || i === 0 || i === 3;
    for (const i of [0, 1, 2, 3].filter(isShown))
      picture.handle({
        id: `B${i}`,
        label: symbol('b', i),
        link: BEZIER_LINKS[i],
        at: points[i],
        snap: 0.25,
        move: (to) => set({ points: points.with(i, to) }),
      });

    const exactPoints = convertControls(exactData, 'hermite', 'bezier');
    const rows = BEZIER_LINKS.map((link, i) => [
      [tinted({ link }, symbol('b', i)), ' = ', isShown(i) ? tuple(exactPoints[i]) : '?'],
      [tinted({ link }, DATA_NAMES[link]), ' = ', tuple(exactData[link])],
    ]);
    const numbers = table(rows, { name: 'The same curve, twice', heads: ['Bézier', 'Hermite'], tall: true });
    return {
      body: split(
        [picture, row(ui.toggle('inner', 'Show $b_1$ and $b_2$'))],
        [numbers, note(inner ? sayTangents(data.slice(2)) : 'Both tangents are drawn at their true length.')],
        0.58,
      ),
      description:
        (inner
          ? `The Bézier points are ${sayControls(points)}. `
          : `The ends are ${sayControls(data.slice(0, 2))}. `) +
        `The curve has the Hermite tangents ${sayControls(data.slice(2))}.`,
    };
  },
});
