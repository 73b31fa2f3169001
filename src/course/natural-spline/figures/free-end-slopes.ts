import {
  add,
  cubicSpline,
  floatMatrix,
  hermite,
  secondDerivatives,
  solveSpline,
  type Point,
} from 'splinebook/engine';
import {
  defineFigure,
  field,
  formula,
  matrix,
  plane,
  readout,
  row,
  sayPoint,
  split,
  symbol,
  tinted,
  tuple,
  value,
  type CellStyle,
} from 'splinebook/kit';
import { accelerationGraph } from '../../_shared/acceleration-graph.ts';
import { FIVE_POINTS } from '../../_shared/five-points.ts';

const EN_SPACE = '\u2002';

export default defineFigure({
  title: 'Two slopes are left free',
  exact: true,
  fields: {
    points: field.points(FIVE_POINTS, { min: 3, max: 7 }, 'The points to pass through.'),
    startSlope: field.point([2, 0], 'The slope at the first point.'),
    endSlope: field.point([-1, -2], 'The slope at the last point.'),
    acceleration: field.toggle(true, 'Shows the plot of Q″, and its values at the ends.'),
  },
  spline: ({ points, startSlope, endSlope }) => ({
    family: 'cubic-spline',
    points,
    ends: 'clamped',
    startSlope,
    endSlope,
  }),
  draw({ state: { points, startSlope, endSlope, acceleration }, start, set, ui }) {
    const last = points.length - 1;
    const solved = solveSpline(points, { start: startSlope, end: endSlope });
    const slopes = floatMatrix(solved.slopes);
    const curve = hermite(points, slopes);

    // The view leaves room to drag the end slopes to those of the natural spline.
    const natural = cubicSpline(start.points);
    const tips = [start.startSlope, start.endSlope].flatMap((slope, end) => {
      const t = natural.domain[end];
      return [slope, natural.derivative(t)].map((vector) => add(start.points[t], vector));
    });
    const atStart = cubicSpline(start.points, { ends: { start: start.startSlope, end: start.endSlope } });
    const arrows = start.points.flatMap((point, i) => [point, add(point, atStart.derivative(i))]);
    const picture = plane({ around: [...arrows, ...tips], margin: 0.1, aspect: 1.25, grid: 'numbered' });
    picture.curve(curve);
    points.forEach((point, i) => {
      if (i > 0 && i < last) picture.arrow(point, add(point, slopes[i]), { link: i, width: 'thin' });
      picture.dot(point, { link: i, label: symbol('p', i) });
    });
    const free = (i: number, vector: Point, move: (to: Point) => void): void =>
      picture.vector({
        id: `M${i}`,
        label: symbol('p', i, "'"),
        link: i,
        from: points[i],
        vector,
        snap: 0.25,
        move,
      });
    free(0, startSlope, (to) => set({ startSlope: to }));
    free(last, endSlope, (to) => set({ endSlope: to }));

    // Without its first and last rows, the clamped system is the joins' equations alone.
    const ofJoin = (i: number): CellStyle => ({ link: i + 1 });
    // The multipliers are single digits, so a row of them lines up in one cell, which leaves room on a phone.
    const multipliers = solved.matrix
      .slice(1, -1)
      .map((entries) => [entries.flatMap((entry) => [EN_SPACE, value(entry)]).slice(1)]);
    const system = formula(
      matrix(multipliers, { name: `${last - 1} × ${last + 1}`, tall: true, row: ofJoin }),
      matrix(solved.slopes, {
        name: "$P'$",
        tall: true,
        row: (i) => ({ link: i, marked: i === 0 || i === last }),
      }),
      '=',
      matrix(solved.rightSide.slice(1, -1), { name: '$b$', tall: true, row: ofJoin }),
    );
    const bends = secondDerivatives(points, solved.slopes);
    // Each has a row of its own, or long numbers would wrap them in the middle of a drag.
    const atEnds = [
      readout(tinted({ link: 0 }, "$Q''(0)$"), ' = ', tuple(bends[0][0].map(Number), 1)),
      readout(tinted({ link: last }, `$Q''(${last})$`), ' = ', tuple(bends[last - 1][1].map(Number), 1)),
    ].map((item) => row(item));
    return {
      body: split(
        picture,
        [
          system,
          !start.acceleration && row(ui.toggle('acceleration', "Show $Q''$")),
          acceleration && [accelerationGraph(curve, 96), atEnds],
        ],
        0.52,
      ),
      description:
        `A C² spline with end slopes ${sayPoint(startSlope)} and ${sayPoint(endSlope)}. ` +
        `The inner slopes must then be ${solved.slopes
          .slice(1, -1)
          .map((slope) => sayPoint(slope))
          .join(', ')}.`,
    };
  },
});
