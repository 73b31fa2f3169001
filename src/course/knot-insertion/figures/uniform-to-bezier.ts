import { bspline, convertControls, floatMatrix, lerp } from 'splinebook/engine';
import {
  defineFigure,
  field,
  note,
  plane,
  readout,
  row,
  sayPoint,
  split,
  symbol,
  tinted,
  tuple,
} from 'splinebook/kit';
import { asUniformBspline } from '../../_shared/splines.ts';

const POINTS = [
  [0, 0],
  [1.5, 6],
  [7.5, 4.5],
  [9, 0],
];
const NEW = { color: 5 };

const NOTES = [
  'Four control points, and their one segment.',
  'Cut every edge into thirds. The two cuts on the middle edge are $b_1$ and $b_2$.',
  'Join the cuts across each corner. The midpoints are $b_0$ and $b_3$.',
];

export default defineFigure({
  title: 'A uniform segment as a Bézier curve',
  exact: true,
  fields: {
    points: field.points(POINTS, {}, 'The four control points of a uniform B-spline segment.'),
    step: field.integer(
      2,
      { min: 0, max: 2 },
      'How much is shown: nothing, the thirds, or the midpoints too.',
    ),
  },
  spline: asUniformBspline,
  draw({ state: { points, step }, start, set, ui }) {
    const exactControls = convertControls(points, 'bspline', 'bezier');
    const controls = floatMatrix(exactControls);
    const thirds = points.slice(1).flatMap((end, i) => [1, 2].map((n) => lerp(points[i], end, n / 3)));
    const found = [[], [1, 2], [0, 1, 2, 3]][step];

    const picture = plane({ around: start.points, margin: 0.11, aspect: 1.4 });
    picture.cage(points);
    if (step === 2) {
      picture.hull(controls, NEW);
      picture.polyline(thirds.slice(1, 5), { ...NEW, width: 'thin' });
      picture.polyline(controls, NEW);
    }
    picture.curve(bspline(points));
    if (step > 0) for (const cut of thirds) picture.dot(cut, { color: 'muted', radius: 3 });
    for (const i of found) picture.dot(controls[i], { ...NEW, radius: 5, label: symbol('b', i) });
    picture.points(points, (moved) => set({ points: moved }), { snap: 0.25 });

    const places = found.map((i) => readout(tinted(NEW, symbol('b', i)), ' = ', tuple(exactControls[i])));
    return {
      body: split(picture, [ui.stepper('step', 2), note(NOTES[step]), step > 0 && row(...places)], 0.58),
      description: [NOTES[step], ...found.map((i) => `b${i} is ${sayPoint(exactControls[i])}.`)].join(' '),
    };
  },
});
