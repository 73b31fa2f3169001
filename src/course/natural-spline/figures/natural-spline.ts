import { add, cubicSpline, floatMatrix, hermite, solveSpline, type Point } from 'splinebook/engine';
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
} from 'splinebook/kit';
import { FIVE_POINTS } from '../../_shared/five-points.ts';

const COUNT = { min: 2, max: 12 };
const MOST_STEPS = 2 * COUNT.max - 1;
const FINISHED = 'Solved: the slopes satisfy every row. Go back to the first step to watch them being found.';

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
    step: field.integer(0, { min: 0, max: MOST_STEPS }, 'How many steps of the solve are done.'),
    stepped: field.toggle(
      false,
      'Shows each slope only once a step has found it. A step beyond the last shows them all, with the system as it began.',
    ),
  },
  spline: ({ points, ends, startSlope, endSlope }) => ({
    family: 'cubic-spline',
    points,
    ends,
    startSlope,
    endSlope,
  }),
  draw({ state, start, set, ui }) {
    const { points, startSlope, endSlope, stepped } = state;
    const isClamped = state.ends === 'clamped';
    const last = points.length - 1;
    const solved = solveSpline(points, isClamped ? { start: startSlope, end: endSlope } : 'natural');
    const slopes = floatMatrix(solved.slopes);
    const curve = hermite(points, slopes);
    const step = Math.min(state.step, solved.steps.length);
    const done = solved.steps[step - 1];
    const isPastEnd = stepped && state.step > step;

    // Back substitution finds the slopes from the last to the first. Clamped ones are given.
    const isGiven = (i: number): boolean => isClamped && (i === 0 || i === last);
    const firstFound = !stepped ? 0 : done?.kind === 'substitute' ? done.row : points.length;
    const isKnown = (i: number): boolean => i >= firstFound || isGiven(i);
    const indices = points.map((_, i) => i);
    // A segment needs the slopes at both its ends.
    const knots = indices.slice(indices.findLastIndex((i) => !isKnown(i)) + 1);
    const known = knots.length > 1 && hermite(points.slice(knots[0]), slopes.slice(knots[0]), { knots });

    const atStart = cubicSpline(start.points);
    const around = start.points.flatMap((point, i) => [point, add(point, atStart.derivative(i))]);
    const picture = plane({ around, margin: 0.1, aspect: 1.25, grid: 'numbered' });
    if (knots[0] !== 0) picture.cage(points.slice(0, (knots[0] ?? last) + 1));
    if (known) picture.curve(known);
    if (stepped && done && !isPastEnd)
      picture.circle(points[done.row], picture.view.width / 27, { link: done.row });
    points.forEach((point, i) => {
      if (isKnown(i) && !isGiven(i)) picture.arrow(point, add(point, slopes[i]), { link: i, width: 'thin' });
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
      xTicks: indices,
      height: 84,
    });
    if (known) {
      for (const axis of [0, 1]) {
        second.coordinate(known, axis, { order: 2, dashed: axis === 1 });
        for (const i of knots) second.dot([i, atPoints[i][axis]], { link: i, hollow: axis === 1 });
      }
    }

    const answers = solved.slopes.map((slope, i) =>
      readout(tinted({ link: i }, symbol('p', i, "'")), ' = ', isKnown(i) ? tuple(slope) : '?'),
    );
    const said = isPastEnd ? FINISHED : stepInWords(solved, step);
    const working = [
      systemAfter(solved, isPastEnd ? 0 : step),
      ui.stepper('step', solved.steps.length),
      note(said, { lines: 3 }),
    ];
    const restart = stepped && step === solved.steps.length ? MOST_STEPS : 0;
    return {
      body: [
        row(
          ui.choice('ends', 'End conditions'),
          pointButtons(picture, points, (changed) => set({ points: changed, step: restart }), COUNT),
        ),
        split(picture, working, 0.52),
        split(row(answers), second, 0.52),
      ],
      description:
        `A C² spline with ${state.ends} ends through ${points.map((point) => sayPoint(point)).join(', ')}. ` +
        `Its slopes are ${solved.slopes.map((slope, i) => (isKnown(i) ? sayPoint(slope) : 'not yet found')).join(', ')}. ` +
        (step > 0 && !isPastEnd ? `Step ${step}. ${spokenContent(said)}` : ''),
    };
  },
});
