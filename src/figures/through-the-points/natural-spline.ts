import { add, cubicSpline, floatMatrix, hermite, solveSpline, type Point } from '../../engine/index.ts';
import {
  defineFigure,
  field,
  graph,
  note,
  plane,
  pointButtons,
  readout,
  row,
  sayPoint,
  split,
  spokenContent,
  steadyRange,
  stepInWords,
  symbol,
  systemAfter,
  tinted,
  tuple,
} from '../../kit/index.ts';
import { FIVE_POINTS } from './_five-points.ts';

const COUNT = { min: 2, max: 12 };

export default defineFigure({
  title: 'The natural spline, solved live',
  exact: true,
  fields: {
    points: field.points(FIVE_POINTS, COUNT, 'The points to pass through.'),
    ends: field.choice(
      'natural',
      { natural: 'Natural ends', clamped: 'Clamped ends' },
      'The two extra conditions.',
    ),
    startSlope: field.point([1, 0], 'The slope at the first point, when clamped.'),
    endSlope: field.point([1, 0], 'The slope at the last point, when clamped.'),
    step: field.integer(0, { min: 0, max: 2 * COUNT.max - 1 }, 'How many steps of the solve are done.'),
  },
  spline: ({ points, ends, startSlope, endSlope }) => ({
    family: 'cubic-spline',
    points,
    ends,
    startSlope,
    endSlope,
  }),
  draw({ state, start, set, ui }) {
    const { points, startSlope, endSlope } = state;
    const isClamped = state.ends === 'clamped';
    const last = points.length - 1;
    const solved = solveSpline(points, isClamped ? { start: startSlope, end: endSlope } : 'natural');
    const slopes = floatMatrix(solved.slopes);
    const curve = hermite(points, slopes);
    const step = Math.min(state.step, solved.steps.length);

    const atStart = cubicSpline(start.points);
    const around = start.points.flatMap((point, i) => [point, add(point, atStart.derivative(i))]);
    const picture = plane({ around, margin: 0.1, aspect: 1.25, grid: 'numbered' });
    picture.curve(curve);
    points.forEach((point, i) => {
      if (!isClamped || (i > 0 && i < last))
        picture.arrow(point, add(point, slopes[i]), { link: i, width: 'thin' });
    });
    picture.points(points, (moved) => set({ points: moved }), { snap: 0.25, fewest: COUNT.min });
    if (isClamped) {
      const clamp = (end: 0 | 1, at: number, vector: Point, move: (to: Point) => void): void =>
        picture.vector({
          id: `V${end}`,
          label: symbol('v', end),
          link: at,
          from: points[at],
          vector,
          snap: 0.25,
          move,
        });
      clamp(0, 0, startSlope, (to) => set({ startSlope: to }));
      clamp(1, last, endSlope, (to) => set({ endSlope: to }));
    }

    const atPoints = points.map((_, i) => curve.derivative(i, 2));
    const second = graph({
      title: "$Q''$ has no jumps: $x''$ is solid and $y''$ dashed",
      x: [0, last],
      y: steadyRange(atPoints.flat(), 5),
      xTicks: points.map((_, i) => i),
      height: 84,
    });
    for (const axis of [0, 1]) {
      second.coordinate(curve, axis, { order: 2, dashed: axis === 1 });
      atPoints.forEach((bend, i) => second.dot([i, bend[axis]], { link: i, hollow: axis === 1 }));
    }

    const answers = solved.slopes.map((slope, i) =>
      readout(tinted({ link: i }, symbol('p', i, "'")), ' = ', tuple(slope)),
    );
    const working = [
      systemAfter(solved, step),
      ui.stepper('step', solved.steps.length),
      note(stepInWords(solved, step), { lines: 3 }),
    ];
    return {
      body: [
        row(
          ui.choice('ends', 'End conditions'),
          pointButtons(picture, points, (changed) => set({ points: changed, step: 0 }), COUNT),
        ),
        split([picture, row(answers)], [working, second], 0.52),
      ],
      description:
        `A C² spline with ${state.ends} ends through ${points.map((point) => sayPoint(point)).join(', ')}. ` +
        `Its slopes are ${solved.slopes.map((slope) => sayPoint(slope)).join(', ')}. ` +
        (step > 0 ? `Step ${step}. ${spokenContent(stepInWords(solved, step))}` : ''),
    };
  },
});
