import { catmullClark, exact, lerp, meshOfPolygons, norm, type Point } from 'splinebook/engine';
import {
  defineFigure,
  field,
  note,
  readout,
  row,
  sayPoint,
  space,
  split,
  stage,
  tinted,
  tuple,
  viewFields,
} from 'splinebook/kit';
import { angleSliders } from './_angles.ts';
import { CAGES, edgesOf, linesOf } from './_cages.ts';

const { cube } = CAGES;
const REFINED = catmullClark(cube);
const MESH = meshOfPolygons(REFINED, { smooth: false });
const [MOVED, EDGE_POINTS, FACE_POINTS] = [
  [0, 8],
  [8, 20],
  [20, 26],
].map((ends) => REFINED.vertices.slice(...ends));

const [CORNER, NEIGHBOUR, MIDDLE] = [
  [1, 1, 1],
  [1, 1, -1],
  [1, 1, 0],
];
const [FACE, OTHER_FACE] = [
  [1, 0, 0],
  [0, 1, 0],
];
const towards = (points: Point[], [x, y, z]: Point): Point =>
  points.reduce((best, p) =>
    x * (p[0] - best[0]) + y * (p[1] - best[1]) + z * (p[2] - best[2]) > 0 ? p : best,
  );

/** For each kind of new point: all of them, the one that is worked out, and the points that it is mixed from. */
const KINDS = [
  { name: '$f$', link: 2, all: FACE_POINTS, shown: FACE, from: cube.vertices.filter(([x]) => x > 0) },
  {
    name: '$e$',
    link: 1,
    all: EDGE_POINTS,
    shown: towards(EDGE_POINTS, MIDDLE),
    from: [CORNER, NEIGHBOUR, FACE, OTHER_FACE],
  },
  {
    name: "$v'$",
    link: 3,
    all: MOVED,
    shown: towards(MOVED, CORNER),
    from: [FACE, OTHER_FACE, [0, 0, 1], MIDDLE, [1, 0, 1], [0, 1, 1]],
  },
];

const STEPS = [
  `The cage has ${cube.vertices.length} vertices, ${edgesOf(cube).length} edges and ${cube.faces.length} faces.`,
  'Each face gets a point: the mean of its corners.',
  'Each edge gets a point: the mean of its two ends and the two face points beside it.',
  'Each old vertex moves towards the face points and the edges’ midpoints round it.',
  `Join each edge point to its two face points and its two moved ends. That makes ${REFINED.vertices.length} vertices and ${REFINED.faces.length} faces.`,
];

export default defineFigure({
  title: 'One round of Catmull-Clark',
  exact: true,
  fields: {
    step: field.integer(
      0,
      { min: 0, max: 4 },
      'How far the round has gone: faces, edges, vertices, and then the new mesh.',
    ),
    ...viewFields(115, 20),
  },
  unrecorded: ['turn', 'tilt'],
  draw({ state, set, ui }) {
    const { step } = state;
    const view = space({ state, set, around: cube.vertices, aspect: 1.25, zoom: 0.92 });
    const isNear = (point: Point): boolean =>
      point.some((part, axis) => Math.abs(part) > 0.5 && part * view.toEye[axis] > 0);
    const isSeen = ([from, to]: Point[]): boolean => isNear(lerp(from, to, 0.5));
    if (step === 4) {
      view.solid(MESH);
      view.strokes(
        linesOf(REFINED).filter(([from, to]) => !view.hides(lerp(from, to, 0.5))),
        { color: 0, width: 'thin' },
      );
      view.veiledStrokes(linesOf(cube), { color: 'muted' });
    } else {
      view.strokes(
        linesOf(cube).filter((line) => !isSeen(line)),
        { color: 'muted', width: 'thin', dashed: true },
      );
      view.strokes(linesOf(cube).filter(isSeen), { color: 'muted' });
    }
    view.dot(CORNER, { label: '$v$' });

    const made = KINDS.slice(0, step);
    made.forEach(({ name, link, all, shown, from }, kind) => {
      const isNew = kind === step - 1;
      for (const point of all.filter((p) => (step === 4 ? !view.hides(p) : isNear(p))))
        view.dot(point, { link, radius: step === 4 ? 4 : 3 });
      if (!isNew) return;
      view.strokes(
        from.map((point) => [point, shown]),
        { link, dashed: true, width: 'thin' },
      );
      for (const point of from.filter((p) => p !== CORNER && norm(p) > 1))
        view.dot(point, { color: 'muted', hollow: true, radius: 3 });
      if (kind === 2) view.arrow(CORNER, shown, { link, inset: 6 });
      view.dot(shown, { link, label: name, radius: 6 });
    });

    const fractions = made.map(({ shown }) => shown.map((part) => exact(Math.round(36 * part)).div(36)));
    return {
      body: split(stage(view.canvas), [
        ui.stepper('step', 4),
        note(STEPS[step], { lines: 3 }),
        row(
          ...made.map(({ name, link }, kind) =>
            readout(tinted({ link }, name), ' = ', tuple(fractions[kind])),
          ),
        ),
        angleSliders(state, set),
      ]),
      description: `${STEPS[step]}${step > 0 && step < 4 ? ` One is at ${sayPoint(fractions[step - 1])}.` : ''}`,
    };
  },
});
