import { add, bezier, deCasteljau, splitBezier, transpose } from 'splinebook/engine';
import {
  BEZIER_LINKS,
  defineFigure,
  field,
  formula,
  matrix,
  plane,
  row,
  say,
  sayPoint,
  split,
  type Part,
} from 'splinebook/kit';
import { asBezier } from '../../_shared/splines.ts';
import { CASTELJAU_ARCH, FOUR_POINTS } from './_casteljau-arch.ts';

const PARTS = [
  { title: 'Before the cut', names: ['$b_0$', '$q_0$', '$r_0$', '$Q(t)$'], color: 4, group: 'before' },
  { title: 'After the cut', names: ['$Q(t)$', '$r_1$', '$q_2$', '$b_3$'], color: 'ink', group: 'after' },
] as const;

export default defineFigure({
  title: 'One Bézier curve cut into two',
  fields: {
    points: field.points(CASTELJAU_ARCH, {}, FOUR_POINTS),
    t: field.number(0.5, { min: 0, max: 1 }, 'Where the curve is cut.'),
    apart: field.toggle(false, 'Whether the two parts are pulled apart.'),
    polygons: field.toggle(true, 'Whether the control points of the parts are shown.'),
  },
  spline: asBezier,
  draw({ state, start, set, ui }) {
    const { points, t, apart, polygons } = state;
    const parts = splitBezier(points, t);
    const picture = plane({ around: start.points, margin: 0.14, aspect: 1.25 });
    if (apart) picture.curve(bezier(points), { color: 'faint', width: 'thin' });
    else {
      picture.cage(points);
      if (polygons) picture.cage(deCasteljau(points, t)[1]);
    }

    const shift = apart ? picture.view.width / 18 : 0;
    parts.forEach((part, side) => {
      const { names, color, group } = PARTS[side];
      const moved = part.map((point) => add(point, [side === 0 ? -shift : shift, 0]));
      const hasRoom = [t, 1 - t][side] >= 0.25;
      picture.curve(bezier(moved), { color, group });
      if (!polygons) return;
      picture.hull(moved, { color, group });
      picture.polyline(moved, { color, group, width: 'thin' });
      moved.forEach((point, i) => {
        const isInner = i === 1 || i === 2;
        picture.dot(point, {
          color,
          group,
          hollow: side === 1,
          label: isInner && hasRoom ? names[i] : undefined,
        });
      });
    });
    if (!apart) picture.dot(parts[1][0], { label: '$Q(t)$', radius: 5.5 });
    picture.points(points, (moved) => set({ points: moved }), {
      letter: 'b',
      links: BEZIER_LINKS,
      snap: 0.25,
    });

    const geometry = parts.map((part, side): Part => {
      const { title, names, color, group } = PARTS[side];
      const entries = transpose(part).map((line) => line.map((entry) => (polygons ? entry : '?')));
      const heads = polygons ? names : ['1st', '2nd', '3rd', '4th'];
      return formula(matrix(entries, { name: title, heads, digits: 2, column: () => ({ color, group }) }));
    });
    const [before, after] = parts.map((part) => part.map((point) => sayPoint(point)).join(', '));
    return {
      body: split(
        [
          picture,
          row(ui.slider('t', 'Cut at $t$')),
          row(ui.toggle('polygons', 'New points'), ui.toggle('apart', 'Pull apart')),
        ],
        geometry,
        0.58,
      ),
      description: !polygons
        ? `The curve is cut at ${say(t)}, which is the point ${sayPoint(parts[1][0])}.`
        : `Cut at ${say(t)}, the first part has control points ${before}, and the second ${after}.`,
    };
  },
});
