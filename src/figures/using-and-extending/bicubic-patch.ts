import { convertPatch, patchMesh } from '../../engine/index.ts';
import {
  button,
  defineFigure,
  field,
  formula,
  matrix,
  note,
  readout,
  row,
  sayPoint,
  split,
  spokenContent,
  symbol,
  tinted,
  tuple,
  type Style,
} from '../../kit/index.ts';
import {
  drawHermiteData,
  hermiteIndex,
  hermiteName,
  moveDatum,
  roleOf,
  withoutTwists,
} from './_hermite-net.ts';
import { drawNet, FACETS, netView, patchFields } from './_patch.ts';

const BASES = { bezier: 'Bézier', bspline: 'B-spline', hermite: 'Hermite' };
const NOTES = {
  bezier: 'The patch passes through the four corners of its net. The other twelve points pull.',
  bspline: 'The patch floats near the four middle points, and need not touch any of the sixteen.',
  hermite: 'Circles are corners, diamonds set the tangents, and squares set the twists.',
};
const SHAPES = ['round', 'diamond', 'diamond', 'square'] as const;

export default defineFigure({
  title: 'A bicubic patch',
  fields: {
    ...patchFields,
    basis: field.choice('bezier', BASES, 'The family. Hermite data is taken from the net as a Bézier net.'),
    look: field.choice('shaded', { wireframe: 'Wireframe', shaded: 'Shaded' }, 'How the patch is drawn.'),
    chosen: field.integer(5, { min: 0, max: 15 }, 'The point whose numbers are shown: 4 × row + column.'),
  },
  draw(context) {
    const { state, set, ui } = context;
    const { net, basis, chosen } = state;
    const isHermite = basis === 'hermite';
    const data = isHermite ? convertPatch(net, 'bezier', 'hermite') : net;
    const mesh = patchMesh(data, FACETS, { basis });
    const nameOf = isHermite ? hermiteName : (i: number, j: number): string => symbol('g', `${i}${j}`);
    const styleOf = (i: number, j: number): Style => ({
      color: isHermite ? roleOf(i, j) : i,
      group: `g${i}${j}`,
    });

    const view = netView(context);
    if (state.look === 'shaded') view.surface(mesh);
    else view.wireframe(mesh, 2, { color: 'accent', width: 'thin' });
    if (isHermite) drawHermiteData(view, net);
    else drawNet(view, net);
    net.forEach((points, i) =>
      points.forEach((at, j) =>
        view.handle({
          ...styleOf(i, j),
          id: `G${i}${j}`,
          name: spokenContent(nameOf(i, j)),
          shape: isHermite ? SHAPES[roleOf(i, j)] : 'round',
          at,
          move: (to) =>
            set({
              net: isHermite ? moveDatum(net, i, j, to) : net.with(i, points.with(j, to)),
              chosen: 4 * i + j,
            }),
        }),
      ),
    );

    const [i, j] = [Math.floor(chosen / 4), chosen % 4];
    const inData = isHermite ? hermiteIndex : (index: number): number => index;
    const inNet = (index: number): number => [0, 1, 2, 3].map(inData).indexOf(index);
    const datum = data[inData(i)][inData(j)];
    const heights = matrix(
      data.map((points) => points.map((point) => point[2])),
      {
        name: '$G_z$, the $z$ coordinates',
        digits: 1,
        cell: (k, l) => ({ ...styleOf(inNet(k), inNet(l)), marked: inNet(k) === i && inNet(l) === j }),
      },
    );
    const numbers = [
      formula(heights),
      row(readout(tinted(styleOf(i, j), nameOf(i, j)), ' = ', tuple(datum, 1))),
      note(mesh.normals.some(Boolean) ? NOTES[basis] : 'This patch has no area, so it has no normals.'),
    ];
    const untwist = isHermite && button('Zero the twists', () => set({ net: withoutTwists(net) }));
    return {
      body: [
        row(ui.choice('basis', 'Family'), ui.choice('look', 'Look'), untwist),
        split(view, numbers, 0.6),
      ],
      description:
        `A ${state.look} ${BASES[basis]} patch. ${NOTES[basis]} ` +
        `${spokenContent(nameOf(i, j))} is ${sayPoint(datum)}.`,
    };
  },
});
