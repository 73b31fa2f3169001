import { samplePoints, type Point } from 'splinebook/engine';
import {
  defineFigure,
  field,
  plane,
  say,
  snapTo,
  space,
  split,
  stage,
  symbol,
  viewFields,
} from 'splinebook/kit';
import { angleSliders } from './_angles.ts';
import { anchorOf, curveOf, DESIGN, placed, teapotSolids, type Piece } from './_teapot.ts';

const PIECES: Record<Piece, string> = { body: 'Body', lid: 'Lid', spout: 'Spout', handle: 'Handle' };
const isTurned = (piece: Piece): boolean => piece === 'body' || piece === 'lid';
const mirrored = (points: readonly Point[]): Point[] => points.map(([x, z]) => [-x, z]);

/** Where the pieces meet, a point may only slide up and down. */
const isPinned = (piece: Piece, i: number): boolean =>
  ({ body: false, lid: i === 6, spout: i === 0, handle: i === 0 || i === 3 })[piece];

export default defineFigure({
  title: 'A teapot from four curves',
  fields: {
    body: field.points(DESIGN.body, {}, 'The body’s profile, as [radius, height] from foot to rim.'),
    lid: field.points(
      DESIGN.lid,
      {},
      'The lid’s profile: a share of the rim’s radius, and a height above the rim.',
    ),
    spout: field.points(DESIGN.spout, {}, 'The spout’s path: a distance out from the wall, and a height.'),
    handle: field.points(DESIGN.handle, {}, 'The handle’s path: a distance out from the wall, and a height.'),
    piece: field.choice('body', PIECES, 'The piece whose points can be dragged.'),
    ...viewFields(20, 20),
  },
  unrecorded: ['piece', 'turn', 'tilt'],
  draw({ state, start, set, ui }) {
    const { piece } = state;
    const view = space({
      state,
      set,
      around: [
        [-3.7, 0, -0.3],
        [3.7, 0, 3.5],
      ],
      aspect: 1.5,
      zoom: 1.1,
    });
    for (const [mesh, finish] of teapotSolids(state)) view.solid(mesh, finish);

    // The view follows the body, which holds still while any other piece is dragged.
    const atStart = placed({ ...start, body: piece === 'body' ? start.body : state.body }, piece);
    const around = isTurned(piece) ? [...atStart, ...mirrored(atStart).map(([x, z]) => [x / 2, z])] : atStart;
    const drawing = plane({ around, margin: 0.14, aspect: 1.5 });
    drawing.line([0, -20], [0, 20], { color: 'muted', width: 'thin', dashed: true });
    for (const other of Object.keys(PIECES) as Piece[]) {
      const outline = samplePoints(curveOf(other, placed(state, other)), 41);
      drawing.strokes(isTurned(other) ? [outline, mirrored(outline)] : [outline], {
        color: 'muted',
        dimmed: true,
      });
    }
    const [points, anchor] = [placed(state, piece), anchorOf(state, piece)];
    drawing.cage(points);
    drawing.curve(curveOf(piece, points));
    points.forEach((at, i) => {
      // The lid's edge rests on the rim.
      if (piece === 'lid' && i === 0) return drawing.dot(at, { color: 'muted' });
      const { origin, stretch } = anchor(i);
      drawing.handle({
        id: `${piece}-${i}`,
        name: `${piece} p${i}`,
        label: symbol('p', i),
        link: i,
        at,
        axis: isPinned(piece, i) ? 'y' : undefined,
        move([x, z]) {
          const out = isPinned(piece, i) ? state[piece][i][0] : (x - origin[0]) / stretch;
          const moved = [isTurned(piece) ? Math.max(0, out) : out, z - origin[1]];
          set({
            [piece]: state[piece].with(
              i,
              moved.map((part) => snapTo(part, 0.001)),
            ),
          });
        },
      });
    });

    const wall = samplePoints(curveOf('body', state.body), 41);
    const width = 2 * Math.max(...wall.map(([radius]) => radius));
    return {
      body: split(
        stage(view.canvas),
        [ui.choice('piece', 'Piece to edit'), drawing, angleSliders(state, set)],
        0.58,
      ),
      description: `A red teapot, whose body is ${say(width, 1)} wide, with its rim at height ${say(state.body[5][1], 1)}. The drawing shows the curve that its ${piece} is ${isTurned(piece) ? 'turned from' : 'swept along'}.`,
    };
  },
});
