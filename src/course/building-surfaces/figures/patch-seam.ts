import { add, dot, patchMesh, scale, subtract } from 'splinebook/engine';
import {
  clamp,
  defineFigure,
  field,
  legend,
  readout,
  row,
  say,
  snapTo,
  space,
  split,
  symbol,
  tinted,
  value,
  verdict,
  viewFields,
} from 'splinebook/kit';
import { alongSeam, LEFT, rightNet, worstCrease } from './_seam.ts';

const RATIO = { min: 0.25, max: 3 };
const NORMALS = [{ color: 'ink' }, { color: 7 }] as const;

export default defineFigure({
  title: 'Two patches and their seam',
  fields: {
    ratios: field.list(
      [1, 1, 1, 1],
      field.number(1, RATIO, 'A ratio.'),
      {},
      'For each row, its leg after the seam over its leg before.',
    ),
    ...viewFields(0, 50),
  },
  unrecorded: ['turn', 'tilt'],
  draw({ state, set }) {
    const { ratios } = state;
    const right = rightNet(ratios);
    const view = space({
      state,
      set,
      around: [
        [-3, -2.4, -0.7],
        [4, 2.4, 0.9],
      ],
      aspect: 1.35,
      zoom: 1.1,
    });
    for (const net of [LEFT, right])
      view.wireframe(patchMesh(net, 12), 3, { color: 'muted', width: 'thin', dimmed: true });

    const seam = alongSeam(ratios, 24);
    view.polyline(
      seam.map(({ at }) => at),
      { color: 'muted' },
    );
    for (const { at, normals } of seam.filter((_, i) => i % 8 === 4))
      normals.forEach((normal, side) => view.arrow(at, add(at, scale(normal, 1.7)), NORMALS[side]));

    LEFT.forEach(([, , before, shared], i) => {
      const after = right[i][1];
      view.polyline([before, after], { link: i });
      for (const point of [before, shared]) view.dot(point, { link: i });
      const [origin, leg] = [view.project(shared), subtract(view.project(shared), view.project(before))];
      view.canvas.handle({
        id: `H${i}`,
        label: `$h_{${i}1}$`,
        side: 'right',
        link: i,
        at: view.project(after),
        reports: after,
        move(to) {
          // Seen end on, a row gives no direction to slide in.
          if (dot(leg, leg) < 1e-4) return;
          const ratio = snapTo(dot(subtract(to, origin), leg) / dot(leg, leg), 0.05);
          set({ ratios: ratios.with(i, clamp(ratio, RATIO.min, RATIO.max)) });
        },
      });
    });

    const crease = worstCrease(ratios);
    const isSmooth = crease < 1e-6;
    const grade = !isSmooth ? '$G^0$' : ratios[0] === 1 ? '$C^1$' : '$G^1$';
    const reason = isSmooth
      ? 'The normals agree all along the seam.'
      : `A crease: the normals are up to ${say(crease, 1)}° apart.`;
    return {
      body: split(
        view,
        [
          legend(['Normal of $Q$', NORMALS[0]], ['Normal of $P$', NORMALS[1]]),
          row(...ratios.map((ratio, i) => readout(tinted({ link: i }, symbol('λ', i)), ' = ', value(ratio)))),
          verdict(grade, reason, { tone: isSmooth ? 'good' : 'bad' }),
        ],
        0.62,
      ),
      description: `The four rows have the ratios ${ratios.map((ratio) => say(ratio)).join(', ')}. ${reason}`,
    };
  },
});
