import { convertPatch, meshOfPatch, patchMesh } from 'splinebook/engine';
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
} from 'splinebook/kit';
import { drawBearings } from './_bearings.ts';
import {
  drawHermiteData,
  hermiteIndex,
  hermiteName,
  moveDatum,
  ROLE_COLOURS,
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
/** The points that are always labelled, as ij: enough to show the numbering, or the four of the first twist. */
const LABELLED = { net: ['00', '01', '03', '10', '12', '30', '33'], hermite: ['00', '01', '10', '11'] };

export default defineFigure({
  title: 'A bicubic patch',
  fields: {
    ...patchFields,
    basis: field.choice('bezier', BASES, 'The family. Hermite data is taken from the net as a Bézier net.'),
    look: field.choice('shaded', { wireframe: 'Wireframe', shaded: 'Shaded' }, 'How the patch is drawn.'),
    chosen: field.integer(5, { min: 0, max: 15 }, 'The point whose numbers are shown: 4 × row + column.'),
    switches: field.toggle(true, 'Shows the switches for the family and the look.'),
    numbers: field.toggle(true, 'Shows the matrix of heights, and a note on the family.'),
  },
  draw(context) {
    const { state, set, ui } = context;
    const { net, basis, chosen } = state;
    const isHermite = basis === 'hermite';
    const data = isHermite ? convertPatch(net, 'bezier', 'hermite') : net;
    const mesh = patchMesh(data, FACETS, { basis });
    const nameOf = isHermite ? hermiteName : (i: number, j: number): string => symbol('g', `${i}${j}`);
    const styleOf = (i: number, j: number): Style => ({
      color: isHermite ? ROLE_COLOURS[roleOf(i, j)] : i,
      group: `g${i}${j}`,
    });

    // A figure of Hermite data leaves room at the top for the note of its scales.
    const view = context.start.basis === 'hermite' ? netView(context, 0.99) : netView(context);
    if (state.look === 'shaded')
      view.surface(mesh, undefined, { gloss: true, fine: () => meshOfPatch(patchMesh(data, 32, { basis })) });
    else view.wireframe(mesh, 2, { color: 'accent', width: 'thin' });
    if (isHermite) drawHermiteData(view, net);
    else drawNet(view, net);
    drawBearings(view, net);
    const isLabelled = (i: number, j: number): boolean =>
      isHermite
        ? LABELLED.hermite.includes(`${i}${j}`)
        : LABELLED.net.includes(`${i}${j}`) || 4 * i + j === chosen;
    net.forEach((points, i) =>
      points.forEach((at, j) =>
        view.handle({
          ...styleOf(i, j),
          id: `G${i}${j}`,
          name: spokenContent(nameOf(i, j)),
          label: isLabelled(i, j) ? symbol('g', `${i}${j}`) : undefined,
          side: i === 0 ? 'below' : i === 3 && j === 0 ? 'left' : 'above',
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
    const heights =
      state.numbers &&
      matrix(
        data.map((points) => points.map((point) => point[2])),
        {
          name: '$G_z$, the $z$ coordinates',
          digits: 1,
          cell: (k, l) => ({ ...styleOf(inNet(k), inNet(l)), marked: inNet(k) === i && inNet(l) === j }),
        },
      );
    const place = row(readout(tinted(styleOf(i, j), nameOf(i, j)), ' = ', tuple(datum, 1)));
    const remark = mesh.normals.some(Boolean)
      ? NOTES[basis]
      : 'This patch has no area, so it has no normals.';
    const switches = state.switches && [ui.choice('basis', 'Family'), ui.choice('look', 'Look')];
    const untwist = isHermite && button('Zero the twists', () => set({ net: withoutTwists(net) }));
    return {
      body: [
        (switches || untwist) && row(switches, untwist),
        heights ? split(view, [formula(heights), place, note(remark)], 0.6) : [view, place],
      ],
      description:
        `A ${state.look} ${BASES[basis]} patch. ${NOTES[basis]} ` +
        `${spokenContent(nameOf(i, j))} is ${sayPoint(datum)}.`,
    };
  },
});
