import { add, splineCurve, splineTangents, type Spline } from 'splinebook/engine';
import { defineFigure, field, plane, row, sayPoint, split } from 'splinebook/kit';
import { FAMILY_NAMES, OVERLAY_NAMES, someOf, splineFields } from '../../../kit/spline/fields.ts';
import { drawScene, sceneGraphs, sceneReadouts, vectorHandles } from '../../../kit/spline/overlays.ts';

const tipsOf = (spline: Spline): number[][] =>
  spline.family === 'hermite'
    ? splineTangents(spline).map((tangent, i) => add(spline.points[i], tangent))
    : [];

export default defineFigure({
  title: 'A curve through your own points',
  fields: {
    ...splineFields(2, 60),
    show: someOf(
      OVERLAY_NAMES,
      'What to draw with the curve. Tangents are drawn at a third of their length.',
    ),
    t: field.number(
      0.5,
      { min: 0, max: 1, step: 0.005 },
      'Where the marker starts, as a share of the whole curve.',
    ),
    snap: field.number(0, { min: 0, max: 1000 }, 'Drags move in multiples of this. 0 leaves them free.'),
  },
  spline: (state) => Object.fromEntries(Object.entries(state).filter(([key]) => key !== 'snap')),
  draw({ state, start, set, ui }) {
    const scene = { spline: state, curve: splineCurve(state), show: state.show, t: state.t };
    const picture = plane({ around: [...start.points, ...tipsOf(start)], aspect: 1.5, grid: 'numbered' });
    drawScene(picture, scene);
    picture.points(state.points, (points) => set({ points }), {
      snap: state.snap,
      labelled: state.points.length <= 16,
    });
    vectorHandles(picture, state, set, [...state.points.keys()], state.snap);
    const graphs = sceneGraphs(scene);
    return {
      body: [
        graphs.length > 0 ? split(picture, graphs) : picture,
        row(
          state.show.includes('marker') && [
            ui.play('t', 6),
            ui.slider('t', 'Marker', { shown: `${Math.round(100 * state.t)}%` }),
          ],
          sceneReadouts(scene),
        ),
      ],
      description: `A ${FAMILY_NAMES[state.family]} curve on the points ${state.points.map((point) => sayPoint(point)).join(', ')}.`,
    };
  },
});
