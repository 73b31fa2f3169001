import { bezierPath, meshOfPatch, patchMesh, unit, weightedSum, type Mesh } from 'splinebook/engine';
import {
  defineFigure,
  field,
  plane,
  remembering,
  row,
  space,
  split,
  stage,
  viewFields,
} from 'splinebook/kit';
import { angleSliders } from './_angles.ts';
import { FIRST_PANEL, secondPanel, type Grade } from './_panels.ts';

const GRADES: Record<Grade, string> = { G0: '$G^0$', G1: '$G^1$', G2: '$G^2$' };
const SEEN: Record<Grade, string> = {
  G0: 'break at the seam',
  G1: 'meet at the seam, but turn a corner there',
  G2: 'flow across the seam',
};

const rememberedMesh = remembering<Mesh>(8);

export default defineFigure({
  title: 'Stripes in a polished surface',
  fields: {
    grade: field.choice('G0', GRADES, 'How smoothly the two patches join.'),
    mirror: field.toggle(true, 'The surface mirrors stripes. Otherwise it has matt paint.'),
    ...viewFields(0, 65),
  },
  unrecorded: ['turn', 'tilt'],
  draw({ state, set, ui }) {
    const { grade, mirror } = state;
    const nets = [FIRST_PANEL, secondPanel(grade)];
    const view = space({
      state,
      set,
      around: [
        [-3, -2, -0.6],
        [3, 2, 0.6],
      ],
      aspect: 1.35,
      zoom: 1.14,
    });
    // The bands lie aslant, so that they cross the seam and also answer to the bend across it.
    const stripes = { count: 8, axis: unit(weightedSum([view.up, view.right], [1, 0.7])) };
    for (const net of nets) {
      const mesh = rememberedMesh(JSON.stringify(net), () => meshOfPatch(patchMesh(net, 7)));
      view.solid(mesh, {
        paint: 'steel',
        stripes: mirror ? stripes : undefined,
        fine: () => meshOfPatch(patchMesh(net, 48)),
      });
    }
    for (const side of [-1, 1]) view.arrow([0, 2.6 * side, 0], [0, 2.08 * side, 0], { color: 'accent' });

    const edge = bezierPath([...nets[0][0], ...nets[1][0].slice(1)].map(([x, , z]) => [x, z]));
    const section = plane({
      x: [-3.4, 3.4],
      y: [-1.15, 1.05],
      title: 'The front edge, with its curvature comb',
    });
    section.comb(edge, { size: 2.2 });
    section.curve(edge);
    section.dot(edge.at(1));

    return {
      body: split(
        stage(view.canvas),
        [
          row(ui.choice('grade', 'Grade of the join'), ui.toggle('mirror', 'Stripes')),
          section,
          angleSliders(state, set),
        ],
        0.6,
      ),
      description: `Two patches with a ${grade} join. ${mirror ? `The reflected stripes ${SEEN[grade]}.` : `In matt paint, the seam ${grade === 'G0' ? 'shows as a faint crease' : 'is hard to find'}.`}`,
    };
  },
});
