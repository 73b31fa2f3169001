import { range } from 'd3-array';
import {
  add,
  distance,
  offsetMesh,
  patchMesh,
  rotate,
  scale,
  weightedSum,
  type PatchMesh,
  type Point,
} from 'splinebook/engine';
import { defineFigure, field, note, row, say, sayPoint, split, spokenContent } from 'splinebook/kit';
import { drawBearings, LINKS } from './_bearings.ts';
import { FACETS, patchFields, patchView } from './_patch.ts';

const USES = { shading: 'Shading', facing: 'Facing', offset: 'Offset' };

const vertex = ({ points }: PatchMesh, i: number, j: number): Point =>
  range(3).map((axis) => points[3 * (i * (FACETS + 1) + j) + axis]);

export default defineFigure({
  title: 'Three uses of the normal',
  fields: {
    ...patchFields,
    use: field.choice('shading', USES, 'What the normals are used for.'),
    lamp: field.number(
      -50,
      { min: -90, max: 90, step: 1 },
      'The angle of the lamp from overhead, in degrees.',
    ),
    offset: field.number(0.8, { min: 0, max: 1.5, step: 0.05 }, 'How far the offset lies from the patch.'),
    switches: field.toggle(true, 'Shows the switch between the uses.'),
  },
  draw(context) {
    const { state, start, ui } = context;
    const { use } = state;
    const mesh = patchMesh(state.net, FACETS);
    const [height, sideways] = rotate([1, 0], (state.lamp * Math.PI) / 180);
    const toLamp = [sideways, 0, height];

    const view = patchView(context, 1.05);
    const backs = view.surface(mesh, use === 'shading' ? toLamp : undefined);
    // The lamp starts at the top left.
    drawBearings(view, state.net, { axesAt: 0.87 });
    if (use === 'shading') {
      const points = start.net.flat();
      const middle = weightedSum(
        points,
        points.map(() => 1 / points.length),
      );
      const reach = Math.max(...points.map((point) => distance(point, middle)));
      const towardsLamp = (share: number): Point => add(middle, scale(toLamp, share * reach));
      view.arrow(towardsLamp(0.9), towardsLamp(0.65));
      view.dot(towardsLamp(0.9), { hollow: true, radius: 7, label: 'lamp' });
    }
    if (use === 'offset') {
      const moved = offsetMesh(mesh, state.offset);
      const edge = range(0, FACETS + 1, 2).flatMap((k) => [
        [0, k],
        [k, FACETS],
      ]);
      view.strokes(
        edge.map(([i, j]) => [vertex(mesh, i, j), vertex(moved, i, j)]),
        { color: LINKS.normal },
      );
      view.wireframe(moved, 2, { color: 'faint' });
      view.wireframe(moved, 2, { width: 'thin' });
    }

    const remark = {
      shading: `The way to the lamp is $l$ = ${sayPoint(toLamp)}. A facet is brightest when its normal points that way.`,
      facing: `Of the ${FACETS ** 2} facets, ${backs} face away from you. Any that do are brown, unless others hide them.`,
      offset: `Each point of the wire sheet is ${say(state.offset)} from its point on the patch, along the normal.`,
    }[use];
    const control = [
      use === 'shading' && ui.slider('lamp', 'Lamp', { shown: `${say(state.lamp, 0)}°` }),
      use === 'offset' && ui.slider('offset', '$r$'),
    ];
    return {
      body: [
        state.switches && row(ui.choice('use', 'Use')),
        split(view, [control, note(remark, { lines: 3 })], 0.6),
      ],
      description: `A shaded patch. ${spokenContent(remark)}`,
    };
  },
});
