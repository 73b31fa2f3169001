import { add, bezier, scale, type Frame } from 'splinebook/engine';
import { defineFigure, field, remembering, space, viewFields } from 'splinebook/kit';
import { handles } from './_handles.ts';
import { COUNT, ribbon, spine } from './_ribbon.ts';
import { degrees, framesBy, RULES, totalTwist, type Rule } from './_rules.ts';

const BOW = [
  [-1.25, 0, -3],
  [1.5, 0, -1.5],
  [1.5, 0.25, 1.5],
  [-1.25, 0, 3],
];
/** From one copy of the curve to the next, across the screen. */
const SPACING = 3.7;
const ORDER: Rule[] = ['upright', 'frenet', 'least'];

const remembered = remembering<Frame[][]>(2);

export default defineFigure({
  title: 'Three ribbons on one curve',
  fields: {
    points: field.points(BOW, {}, 'The control points of a Bézier curve.'),
    ...viewFields(15, 10),
  },
  unrecorded: ['turn', 'tilt'],
  draw({ state, set }) {
    const { points } = state;
    const paths = remembered(JSON.stringify(points), () =>
      ORDER.map((rule) => framesBy(rule, bezier(points), COUNT)),
    );
    const twists = paths.map((path) => degrees(totalTwist(path)));

    const view = space({ state, set, around: [-5.2, 5.2].map((x) => [x, 0, 0]), aspect: 1.3 });
    const copies = paths.map((path, i) => {
      const shift = scale(view.right, (i - 1) * SPACING);
      return path.map((frame) => ({ ...frame, point: add(frame.point, shift) }));
    });
    view.polyline(points, { color: 'muted', width: 'thin', dashed: true });
    view.strokes(copies.map(spine), { width: 'thick' });
    copies.forEach((path, i) => {
      view.solid(...ribbon(path, 0.65));
      view.canvas.label([(i - 1) * SPACING, 3.5], RULES[ORDER[i]], { side: 'above' });
      view.canvas.label([(i - 1) * SPACING, -3.45], `twists ${twists[i]}`, { side: 'below' });
    });
    handles(view, points, (moved) => set({ points: moved }));
    return {
      body: view,
      description: `From end to end, the upright ribbon twists through ${twists[0]}, Frenet’s through ${twists[1]} and the third through ${twists[2]}.`,
    };
  },
});
