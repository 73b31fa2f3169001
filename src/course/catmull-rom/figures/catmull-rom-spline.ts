import { add, catmullRom, distance, samplePoints, scale } from 'splinebook/engine';
import {
  count,
  defineFigure,
  field,
  note,
  plane,
  pointButtons,
  row,
  sayPoint,
  snapTo,
  split,
} from 'splinebook/kit';

const COUNT = { min: 2, max: 12 };
const TOUR = [
  [0, 1],
  [1, 4],
  [4, 5],
  [5.5, 2.75],
  [8, 4],
  [8.5, 0.75],
  [4, 0],
];

export default defineFigure({
  title: 'A Catmull-Rom spline',
  fields: {
    points: field.points(TOUR, COUNT, 'The points to pass through.'),
    closed: field.toggle(false, 'Joins the last point back to the first.'),
    tension: field.number(0, { min: -1, max: 1, step: 0.05 }, 'Every tangent is multiplied by 1 − tension.'),
    settings: field.toggle(true, 'Shows the controls for the loop and the tension.'),
  },
  spline: ({ points, closed, tension }) => ({ family: 'catmull-rom', points, closed, tension }),
  draw({ state: { points, closed, tension, settings }, start, set, ui }) {
    const curve = catmullRom(points, { closed, tension });
    // A slack curve's tangents are twice as long, and would not fit.
    const arrowScale = settings ? 1 / 3 : 1;
    const atStart = catmullRom(start.points, start);
    const tips = start.points.map((point, i) => add(point, scale(atStart.derivative(i), arrowScale)));
    const around = [...tips, ...samplePoints(atStart, 60)];
    const picture = plane({ around, margin: settings ? 0.15 : 0.09, aspect: 1.4 });
    picture.scaleNote(arrowScale);
    if (settings) picture.cage(points, closed);
    picture.curve(curve);
    points.forEach((point, i) =>
      picture.arrow(point, add(point, scale(curve.derivative(i), arrowScale)), { link: i }),
    );
    picture.points(points, (moved) => set({ points: moved }), { fewest: COUNT.min });
    picture.backdrop = {
      tap(shares) {
        const place = picture.view
          .point(shares)
          .map((value, axis) => snapTo(value, picture.view.step(axis, 200)));
        if (points.length < COUNT.max) set({ points: [...points, place] });
      },
    };

    const summary = `${count(points.length, 'point')} make ${closed ? 'a loop' : 'an open path'} of ${count(curve.segmentCount, 'segment')}.`;
    const stop = points.findIndex((_, i) => distance(curve.derivative(i), [0, 0]) < 1e-9);
    const remark =
      tension === 1
        ? 'Every tangent is zero, so the segments are straight and the motion stops at each point.'
        : stop >= 0
          ? `The tangent at $p_{${stop}}$ is zero, because the points it is taken from coincide.`
          : 'Each arrow is a tangent.';
    return {
      body: split(
        picture,
        [
          row(
            pointButtons(picture, points, (changed) => set({ points: changed }), COUNT),
            settings && ui.toggle('closed', 'Loop'),
          ),
          settings && row(ui.slider('tension', 'Tension')),
          note(`${summary} ${remark}`, { lines: settings ? 3 : 2 }),
        ],
        0.66,
      ),
      description: `${summary} It passes through ${points.map((point) => sayPoint(point)).join(', ')}, with tension ${tension}.`,
    };
  },
});
