import { max, range } from 'd3-array';
import { add, bezierPath, bspline, distance, type Point } from 'splinebook/engine';
import { clamp, defineFigure, field, plane, row, say, snapTo, split, table, value } from 'splinebook/kit';
import { LINKS } from './_links.ts';
import { withLock, type Lock } from './_locks.ts';

const SEGMENTS = range(4);
const LIFT = { min: -2, max: 2, step: 0.05 };
/** The apexes of a wave's A-frames, which are its points as a uniform B-spline. */
const APEXES = range(-1, 6).map((i) => [3 * i, i % 2 ? -3 : 3]);

function bezierPoints(apexes: readonly Point[]): Point[] {
  const curve = bspline(apexes);
  return SEGMENTS.flatMap((i) => curve.controlPoints(i).slice(i === 0 ? 0 : 1));
}

const WAVE = bezierPoints(APEXES);

/** In a B-spline, b₂ moves two thirds as far as the apex next to it. */
const apexesFor = (lift: number): Point[] => APEXES.with(2, add(APEXES[2], [0, 1.5 * lift]));

/** The wave with b₂ lifted. */
const lifted = (lift: number, rule: Lock | 'apex'): Point[] =>
  rule === 'apex' ? bezierPoints(apexesFor(lift)) : withLock(WAVE.with(2, add(WAVE[2], [0, lift])), rule);

export default defineFigure({
  title: 'How far one move travels',
  fields: {
    lift: field.number(0, LIFT, 'How far b₂ is lifted.'),
    rule: field.choice<Lock | 'apex'>(
      'C1',
      { C1: 'Lock $C^1$', C2: 'Lock $C^2$', apex: 'Free joins' },
      'How the other points follow: by a lock with the joins pinned, or as a B-spline.',
    ),
  },
  draw({ state: { lift, rule }, set, ui }) {
    const points = lifted(lift, rule);
    const moves = points.map((point, i) => distance(point, WAVE[i]));

    const picture = plane({ x: [-0.8, 12.8], y: [-5.4, 3.6] });
    picture.curve(bezierPath(WAVE), { color: 'muted', width: 'wide' });
    picture.cage(points);
    if (rule === 'apex') {
      picture.polyline(apexesFor(lift), { color: 'muted', width: 'thin' });
      for (const apex of apexesFor(lift)) picture.dot(apex, { hollow: true, radius: 5 });
    }
    picture.curve(bezierPath(points));
    points.forEach((point, i) => {
      if (moves[i] > 0.3) picture.arrow(WAVE[i], point, { width: 'thin', inset: 4 });
      if (i % 3 === 0) picture.dot(point);
      else if (i !== 2)
        picture.dot(point, {
          radius: 2.5,
          color: 'muted',
          label: i % 3 === 2 ? `$b_{${i}}$` : undefined,
        });
    });
    picture.handle({
      id: 'B2',
      label: '$b_2$',
      link: LINKS[2],
      at: points[2],
      axis: 'y',
      snap: LIFT.step,
      move: ([, y]) => set({ lift: clamp(snapTo(y - WAVE[2][1], LIFT.step), LIFT.min, LIFT.max) }),
    });

    const largest = SEGMENTS.map((i) => max(moves.slice(3 * i, 3 * i + 4)) ?? 0);
    return {
      body: split(picture, [
        row(ui.choice('rule', 'Rule')),
        row(ui.slider('lift', 'Lift')),
        row('Largest move of a point, by segment'),
        table([largest.map((move) => value(move))], {
          name: 'The largest move of a control point in each segment',
          heads: ['first', 'second', 'third', 'fourth'],
        }),
      ]),
      description: `The largest moves of a control point in the four segments are ${largest.map((move) => say(move)).join(', ')}.`,
    };
  },
});
