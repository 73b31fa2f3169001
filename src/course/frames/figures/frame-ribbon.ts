import { bezier, meshOfPolygons, weightedSum, type Frame, type Mesh } from 'splinebook/engine';
import { defineFigure, field, remembering, row, sayPoint, space, viewFields } from 'splinebook/kit';
import { handles } from './_handles.ts';
import { COUNT, ribbon, spine, triad, type Shape } from './_ribbon.ts';
import { degrees, framesBy, RULES, totalTwist, type Rule } from './_rules.ts';

const CLIMB = [
  [-4, 0, -2],
  [0, 0, -2],
  [3, 0.5, -1],
  [4, 1, 2],
];

/** A paper dart, in steps along e, u and w: its nose, its tail, two wing tips and the top of its fin. */
const DART = [
  [1.1, 0, 0],
  [-0.6, 0, 0],
  [-1, 0.1, -1.2],
  [-1, 0.1, 1.2],
  [-1, 1, 0.06],
];

function dart({ point, tangent, normal, binormal }: Frame): Mesh {
  const vertices = DART.map((steps) => weightedSum([point, tangent, normal, binormal], [1, ...steps]));
  return meshOfPolygons({ vertices, faces: [2, 3, 4].map((tip) => [0, 1, tip]) }, { smooth: false });
}

const remembered = remembering<{ path: Frame[]; strip: Shape }>(4);

export default defineFigure({
  title: 'A frame that rides along a curve in space',
  fields: {
    points: field.points(CLIMB, {}, 'The control points of a Bézier curve.'),
    rule: field.choice<Rule>('upright', RULES, 'How the up vector is chosen.'),
    t: field.number(0.3, { min: 0, max: 1, step: 0.01 }, 'The parameter of the dart.'),
    ...viewFields(25, 25),
  },
  unrecorded: ['turn', 'tilt'],
  draw({ state, start, set, ui }) {
    const { points, rule, t } = state;
    const { path, strip } = remembered(JSON.stringify([points, rule]), () => {
      const made = framesBy(rule, bezier(points), COUNT);
      return { path: made, strip: ribbon(made, 0.5) };
    });
    const here = path[Math.round(t * (COUNT - 1))];

    const view = space({ state, set, around: start.points, aspect: 1.35 });
    view.floor(Math.min(...start.points.map(([, , z]) => z)) - 0.3);
    view.polyline(points, { color: 'muted', width: 'thin', dashed: true });
    view.polyline(spine(path), { width: 'thick' });
    view.solid(...strip);
    view.solid(dart(here), { paint: 'red' });
    triad(view, here, 2);
    handles(view, points, (moved) => set({ points: moved }));
    return {
      body: [view, row(ui.play('t', 6), ui.slider('t', '$t$'))],
      description: `The dart heads along ${sayPoint(here.tangent)}, with up vector ${sayPoint(here.normal)}. From end to end it twists through ${degrees(totalTwist(path))}.`,
    };
  },
});
