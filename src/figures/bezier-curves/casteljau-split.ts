import { add, bezier, deCasteljau, splitBezier, transpose } from '../../engine/index.ts';
import {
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
} from '../../kit/index.ts';
import { asBezier } from '../_splines.ts';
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
  },
  spline: asBezier,
  draw({ state, start, set, ui }) {
    const { points, t, apart } = state;
    const parts = splitBezier(points, t);
    const picture = plane({ around: start.points, margin: 0.14, aspect: 1.25 });
    if (apart) picture.curve(bezier(points), { color: 'faint', width: 'thin' });
    else {
      picture.cage(points);
      picture.cage(deCasteljau(points, t)[1]);
    }

    const shift = apart ? picture.view.width / 18 : 0;
    parts.forEach((part, side) => {
      const { names, color, group } = PARTS[side];
      const moved = part.map((point) => add(point, [side === 0 ? -shift : shift, 0]));
      const hasRoom = [t, 1 - t][side] >= 0.25;
      picture.hull(moved, { color, group });
      picture.polyline(moved, { color, group, width: 'thin' });
      picture.curve(bezier(moved), { color, group });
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
    picture.points(points, (moved) => set({ points: moved }), { letter: 'b', snap: 0.25 });

    const geometry = parts.map((part, side): Part => {
      const { title, names, color, group } = PARTS[side];
      return formula(
        matrix(transpose(part), { name: title, heads: names, digits: 2, column: () => ({ color, group }) }),
      );
    });
    const [before, after] = parts.map((part) => part.map((point) => sayPoint(point)).join(', '));
    return {
      body: split(
        [picture, row(ui.slider('t', 'Cut at $t$'), ui.toggle('apart', 'Pull apart'))],
        geometry,
        0.58,
      ),
      description: `Cut at ${say(t)}, the first part has control points ${before}, and the second ${after}.`,
    };
  },
});
