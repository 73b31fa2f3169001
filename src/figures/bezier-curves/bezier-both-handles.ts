import { add, bezier, convertControls, floatMatrix, lerp, norm, type Point } from '../../engine/index.ts';
import { defineFigure, note, plane, split, symbol, table, tinted, tuple } from '../../kit/index.ts';
import { asBezier } from '../_splines.ts';
import { bezierPoints, HERMITE_PARTNERS, sayControls } from './_bezier-arch.ts';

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
  },
  spline: asBezier,
  draw({ state: { points }, start, set }) {
    const exactData = convertControls(points, 'bezier', 'hermite');
    const data = floatMatrix(exactData);
    const [p0, p1, m0, m1] = asHermite(start.points);

    const around = [...start.points, add(p0, m0), add(p1, m1)];
    const picture = plane({ around, margin: 0.12, aspect: 1.2 });
    picture.cage(points);
    picture.curve(bezier(points));
    for (const end of [0, 1]) {
      const [from, vector] = [data[end], data[2 + end]];
      const { name, link } = HERMITE_PARTNERS[2 + end];
      for (const share of [1 / 3, 2 / 3])
        picture.dot(lerp(from, add(from, vector), share), { link, radius: 3 });
      picture.vector({
        id: `M${end}`,
        label: name,
        link,
        from,
        vector,
        snap: 0.25,
        move: (to) =>
          set({ points: floatMatrix(convertControls(data.with(2 + end, to), 'hermite', 'bezier')) }),
      });
    }
    picture.points(points, (moved) => set({ points: moved }), { letter: 'b', snap: 0.25 });

    const exactPoints = convertControls(exactData, 'hermite', 'bezier');
    const rows = HERMITE_PARTNERS.map(({ name, link }, i) => ({ name, link, datum: exactData[i] }))
      .sort((a, b) => a.link - b.link)
      .map(({ name, link, datum }) => [
        [tinted({ link }, symbol('b', link)), ' = ', tuple(exactPoints[link])],
        [tinted({ link }, name), ' = ', tuple(datum)],
      ]);
    const numbers = table(rows, { name: 'The same curve, twice', heads: ['Bézier', 'Hermite'], tall: true });
    return {
      body: split(picture, [numbers, note(sayTangents(data.slice(2)))], 0.58),
      description:
        `The Bézier points are ${sayControls(points)}. ` +
        `The same curve has the Hermite tangents ${sayControls(data.slice(2))}.`,
    };
  },
});
